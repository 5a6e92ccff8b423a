import type { XmlNode } from "../tree/native/xml-node.js";
import { DocumentWriter } from "./document-writer.js";
import type { ParserOptions } from "./options.js";
import { toBytes, XmlParser } from "./parser.js";

export type XmlInput = string | Uint8Array | ArrayBuffer;

export type ParseOptions = ParserOptions;

/** A guess that spares most documents' trees from growing as they are built. */
const CHARACTERS_A_NODE = 10;
const MOST_NODES_RESERVED = 2 ** 24;

/** Parses a document from text, or from bytes in any encoding that they show or declare. */
export function parseXml(input: XmlInput, options: ParseOptions = {}): XmlNode {
  const length = typeof input === "string" ? input.length : (toBytes(input)?.length ?? 0);
  const capacity = Math.min(Math.ceil(length / CHARACTERS_A_NODE), MOST_NODES_RESERVED);
  const writer = new DocumentWriter(options.baseUri, capacity);
  new XmlParser(writer, options).write(input, true);
  return writer.finish();
}
