// What a bundle gets. In the entries that Node loads, the build puts node/parse-input.ts in this file's place.
import type { XmlNode } from "../tree/native/xml-node.js";
import { toBytes, type XmlInput } from "./input.js";
import type { ParserOptions } from "./options.js";
import { parseText } from "./parse-text.js";
import type { DocumentSink } from "./sink.js";

/** `createSink` is told how many nodes to make room for. */
export type ParseInput = (
  createSink: (capacity: number) => DocumentSink,
  input: XmlInput,
  options: ParserOptions,
) => XmlNode;

export const parseInput: ParseInput = (createSink, input, options) => {
  const { length } = toBytes(input) ?? String(input);
  const sink = createSink(length >>> 4);
  parseText(sink, input, options);
  return sink.finish();
};
