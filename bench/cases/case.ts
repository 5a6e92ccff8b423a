import { existsSync } from "node:fs";
import { Element, type Node, parseXmlFragment } from "slimdom";
import { PendingFile } from "../../compiler/tooling/pending-file.js";
import { scratchPath } from "../folders.js";

export interface BenchCase {
  readonly name: string;
  readonly query: string;
  /** The path of the context item's file, XML or JSON. */
  readonly input: string | undefined;
  /** The right result, serialized. */
  readonly expected: string;
}

function canonical(node: Node): unknown {
  if (!(node instanceof Element)) return node.nodeValue;
  const attributes = node.attributes.map(({ name, value }) => `${name}=${value}`);
  return [node.nodeName, attributes.sort(), node.childNodes.map(canonical)];
}

function canonicalXml(text: string): string {
  return JSON.stringify(parseXmlFragment(text).childNodes.map(canonical));
}

/** Engines may differ in the order of attributes and in how they escape. */
export function isRightResult({ expected }: BenchCase, result: string): boolean {
  if (result.trim() === expected) return true;
  try {
    return expected.startsWith("<") && canonicalXml(result.trim()) === canonicalXml(expected);
  } catch {
    return false;
  }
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
