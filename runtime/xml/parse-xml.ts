import { fail } from "../errors/errors.js";
import type { Projection } from "../projection/projection.js";
import type { XmlNode } from "../tree/native/xml-node.js";
import { DocumentWriter } from "./document-writer.js";
import type { XmlInput } from "./input.js";
import type { ParserOptions } from "./options.js";
import { parseInput } from "./parse-input.js";

export interface ParseOptions extends ParserOptions {
  /** A query's `projection`: only the nodes that it can reach are built. */
  readonly projection?: Projection;
}

/** Parses a document from text, or from bytes in any encoding that they show or declare. */
export function parseXml(input: XmlInput, options: ParseOptions = {}): XmlNode {
  checkParseOptions(options);
  const { baseUri, projection } = options;
  const createSink = (capacity: number) => projection?.createSink(baseUri) ?? new DocumentWriter(baseUri, capacity);
  return parseInput(createSink, input, options);
}

export const checkParseOptions = (options: ParseOptions): void => {
  if (!options || (options.projection && !options.projection.createSink)) fail("XPTY0004", "invalid parser options");
};
