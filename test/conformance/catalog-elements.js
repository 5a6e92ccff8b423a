// What the W3C's catalogs have in common. slimdom does the parsing, so that the parser under test has no say in what is
// expected of it.
import { existsSync, readFileSync } from "node:fs";
import { parseXmlDocument } from "slimdom";

export const childrenNamed = (element, name) => element.children.filter((child) => child.localName === name);
export const readRoot = (url) => parseXmlDocument(readFileSync(new URL(url), "utf8")).documentElement;
const attributesOf = (element) => Object.fromEntries(element.attributes.map(({ name, value }) => [name, value]));

/** An element's attributes, with `file` made an absolute URL. */
export function readReference(element, base) {
  const attributes = attributesOf(element);
  return attributes.file === undefined ? attributes : { ...attributes, file: new URL(attributes.file, base).href };
}

export const readReferences = (parent, name, base) =>
  childrenNamed(parent, name).map((child) => readReference(child, base));

/** The names of a set's cases, without the cost of parsing it. */
export function scanCaseNames({ file }) {
  const text = readFileSync(new URL(file), "latin1");
  return Array.from(text.matchAll(/<test-case\s[^>]*?name\s*=\s*["']([^"']*)/g), (match) => match[1]);
}

/** The text of a query or an expected result, which the catalog gives in place or in a file. */
export function textOrFile(text, file) {
  return file === undefined ? text : readFileSync(new URL(file), "utf8").replace(/^\uFEFF/, "");
}

export const withOperands = (assertion) => [assertion, ...assertion.operands.flatMap(withOperands)];

export const isMissing = (file) => file?.startsWith("file:") === true && !existsSync(new URL(file));
