import { readFileSync } from "node:fs";
import { parseXmlDocument } from "slimdom";
import { parseXml } from "xqc/runtime";

function encodingOf(bytes) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return /^<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(bytes.toString("latin1", 0, 100))?.[1] ?? "utf-8";
}

/** The text of an XML file, or of one in the given encoding. */
export const decode = (bytes, encoding = encodingOf(bytes)) => new TextDecoder(encoding).decode(bytes);

function parseDom(source, uri) {
  const document = parseXmlDocument(typeof source === "string" ? source : decode(source));
  // A browser's DOM has these two; slimdom does not.
  return Object.assign(document, { baseURI: uri, documentURI: uri });
}

/** A string or bytes as a document known as `uri`, on the "native" tree or the "dom". */
export function parseDocument(source, uri, tree, resolveEntity) {
  return tree === "dom" ? parseDom(source, uri) : parseXml(source, { baseUri: uri, resolveEntity });
}

const parsed = new Map();

/** The document in `file`, known as `uri`. Each is parsed once. */
export function loadDocument(file, uri, tree, resolveEntity) {
  const key = `${tree} ${file} ${uri}`;
  if (!parsed.has(key)) parsed.set(key, parseDocument(readFileSync(new URL(file)), uri, tree, resolveEntity));
  return parsed.get(key);
}
