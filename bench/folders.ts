import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

// This file runs from dist/bench/.
export const projectFolder = fileURLToPath(new URL("../..", import.meta.url));

export const suiteFolder = resolve(process.env.QT3_DIR ?? join(projectFolder, "../shared/qt3"));

/** A path for a generated input, query or module. It lies in the package, so that modules there can import "xqc". */
export function scratchPath(name: string): string {
  const folder = join(projectFolder, "build", "bench");
  mkdirSync(folder, { recursive: true });
  return join(folder, name);
}
