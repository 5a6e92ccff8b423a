import { createHash } from "node:crypto";
import { Element, type Node, parseXmlFragment } from "slimdom";
import type { BenchCase } from "./case.js";

function canonical(node: Node): unknown {
  if (!(node instanceof Element)) return node.nodeValue;
  const attributes = node.attributes.map(({ name, value }) => `${name}=${value}`);
  return [node.nodeName, attributes.sort(), node.childNodes.map(canonical)];
}

/** Engines may differ in the order of attributes and in how they escape. */
function canonicalXml(text: string): string {
  return JSON.stringify(parseXmlFragment(text).childNodes.map(canonical));
}

function withSortedKeys(_: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.entries(value).sort(([left], [right]) => (left < right ? -1 : 1));
}

/** Text that is neither XML nor JSON, such as HTML, stays as it is. */
function canonicalText(text: string): string {
  try {
    return text.startsWith("<") ? canonicalXml(text) : JSON.stringify(JSON.parse(text), withSortedKeys);
  } catch {
    return text;
  }
}

/** Each engine indents in its own way, so white space that holds a line break beside a tag does not count. */
export function digestOf(result: string): string {
  const content = result.replace(/^<\?xml .*?\?>/, "").trim();
  const unindented = content.replace(/>\s*\n\s*/g, ">").replace(/\n\s*</g, "<");
  return createHash("sha256").update(canonicalText(unindented)).digest("hex").slice(0, 16);
}

export function isRightResult({ expected, isDigest }: BenchCase, result: string): boolean {
  if (isDigest) return digestOf(result) === expected;
  if (result.trim() === expected) return true;
  return expected.startsWith("<") && canonicalText(result.trim()) === canonicalText(expected);
}
