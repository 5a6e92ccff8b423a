import { fail } from "../errors/errors.js";
import type { Projection } from "../projection/projection.js";
import type { XmlNode } from "../tree/native/xml-node.js";
import { DocumentWriter } from "./document-writer.js";
import type { XmlInput } from "./input.js";
import type { ParserOptions } from "./options.js";
import { createParser } from "./parser.js";
import { estimateNodes } from "./platform.js";

export interface ParseOptions extends ParserOptions {
  /** A query's `projection`: only the nodes that it can reach are built. */
  readonly projection?: Projection;
}

/** Parses a document from text, or from bytes in any encoding that they show or declare. */
export function parseXml(input: XmlInput, options: ParseOptions = {}): XmlNode {
  checkParseOptions(options);
  const { baseUri, projection } = options;
  const parse = (countsLines: boolean): XmlNode => {
    const sink = projection?.createSink(baseUri) ?? new DocumentWriter(baseUri, estimateNodes(input));
    createParser(sink, options, false, countsLines)(input, true);
    return sink.finish();
  };
  // Counting lines takes a tenth of the time, and mostly only an error needs them. Callbacks must not run twice.
  if (options.locations || options.resolveEntity || options.warn) return parse(true);
  try {
    return parse(false);
  } catch {
    return parse(true);
  }
}

export const checkParseOptions = (options: ParseOptions): void => {
  if (!options || (options.projection && !options.projection.createSink)) fail("XPTY0004", "invalid parser options");
};
