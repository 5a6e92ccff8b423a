import { fail } from "../errors/errors.js";
import type { Projection } from "../projection/projection.js";
import { EQUALS, GREATER_THAN, LESS_THAN, SLASH } from "../text/characters.js";
import type { XmlNode } from "../tree/native/xml-node.js";
import { DocumentWriter } from "./document-writer.js";
import { toBytes, type XmlInput } from "./input.js";
import type { ParserOptions } from "./options.js";
import { createParser } from "./parser.js";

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
  // Counting lines takes a tenth of the time, and only an error needs them.
  try {
    return parse(false);
  } catch {
    return parse(true);
  }
}

export const checkParseOptions = (options: ParseOptions): void => {
  if (!options || (options.projection && !options.projection.createSink)) fail("XPTY0004", "invalid parser options");
};

const LONGEST_STEP = 127;
const MOST_NODES_RESERVED = 2 ** 26;

/** Counts the starts of nodes in a sample, so that most trees are allocated once and neither grown nor trimmed. */
const estimateNodes = (input: XmlInput): number => {
  const data = typeof input === "string" ? input : (toBytes(input) ?? "");
  const codeAt = (index: number): number => (typeof data === "string" ? data.charCodeAt(index) : data[index]);
  const step = Math.min(data.length >>> 12, LONGEST_STEP) | 7;
  let count = 1;
  for (let index = 0; index < data.length - 1; index += step) {
    const code = codeAt(index);
    const next = codeAt(index + 1);
    if (code === EQUALS || (code === LESS_THAN ? next !== SLASH : code === GREATER_THAN && next !== LESS_THAN)) count++;
  }
  // The margin is three standard deviations.
  return Math.min(Math.ceil(count + 3 * Math.sqrt(count)) * step, MOST_NODES_RESERVED);
};
