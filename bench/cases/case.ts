import { existsSync } from "node:fs";
import { PendingFile } from "../../compiler/tooling/pending-file.js";
import { scratchPath } from "../folders.js";

export interface BenchCase {
  readonly name: string;
  readonly query: string;
  /** That of the file which holds `query`, and so its language. Default "xq". */
  readonly extension?: string;
  /** The path of the context item's file, XML or JSON. */
  readonly input: string | undefined;
  /** The right result, serialized. */
  readonly expected: string;
  /** Whether `expected` is only what `digestOf` gives for a long result. */
  readonly isDigest?: boolean;
}

export function writePieces(path: string, pieces: Iterable<string>): void {
  const file = new PendingFile(path);
  for (const piece of pieces) file.write(piece);
  file.commit();
}

/** The path of a generated input, which is written on first use and kept. */
export function generatedInput(name: string, generate: () => Iterable<string>): string {
  const path = scratchPath(name);
  if (!existsSync(path)) writePieces(path, generate());
  return path;
}
