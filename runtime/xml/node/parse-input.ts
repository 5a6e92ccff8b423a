// Takes the place of ../parse-input.ts in the entries that Node loads.
import { RecordWriter } from "../../tree/native/record-writer.js";
import { PIECE_LENGTH, toBytes } from "../input.js";
import type { ParseInput } from "../parse-input.js";
import { parseText } from "../parse-text.js";
import { createParser } from "../parser.js";
import { estimateNodes } from "./estimate.js";
import { piecesOf } from "./pieces.js";

/** Long bytes are decoded in pieces, so that no string is too long and one wide character does not widen them all. */
export const parseInput: ParseInput = (createSink, input, options) => {
  const bytes = toBytes(input);
  const capacity = estimateNodes(bytes ?? (typeof input === "string" ? input : ""));
  if (bytes === undefined || bytes.length <= PIECE_LENGTH) {
    const sink = createSink(capacity);
    parseText(sink, input, options);
    return sink.finish();
  }
  const parsePieces = (countsLines: boolean) => {
    const sink = createSink(capacity);
    const parse = createParser(sink, options, countsLines);
    // A sink that keeps only some nodes lets short pieces die young.
    for (const piece of piecesOf(bytes, sink instanceof RecordWriter)) parse(piece, false);
    parse("", true);
    return sink.finish();
  };
  // Counting lines takes a tenth of the time, and mostly only an error needs them. Callbacks must not run twice.
  if (options.locations || options.resolveEntity || options.warn) return parsePieces(true);
  try {
    return parsePieces(false);
  } catch {
    return parsePieces(true);
  }
};
