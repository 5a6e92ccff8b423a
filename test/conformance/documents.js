import { readFileSync } from "node:fs";
import { parseXmlDocument } from "slimdom";
import { parseXml } from "xqc/runtime";

function encodingOf(bytes) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return /^<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(bytes.toString("latin1", 0, 100))?.[1] ?? "utf-8";
}

function parseDom(bytes, uri) {
  const document = parseXmlDocument(new TextDecoder(encodingOf(bytes)).decode(bytes));
  // A browser's DOM has these two; slimdom does not.
  return Object.assign(document, { baseURI: uri, documentURI: uri });
}

const parsed = new Map();

/** The document in `file`, known as `uri`, on the "native" tree or the "dom". Each is parsed once. */
export function loadDocument(file, uri, tree) {
  const key = `${tree} ${file} ${uri}`;
  if (!parsed.has(key)) {
    const bytes = readFileSync(new URL(file));
    parsed.set(key, tree === "dom" ? parseDom(bytes, uri) : parseXml(bytes, { baseUri: uri }));
  }
  return parsed.get(key);
}
