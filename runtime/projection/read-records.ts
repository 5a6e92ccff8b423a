import type { NodeItem } from "../tree/node-item.js";
import { type ChunkSource, readPieces } from "../xml/chunks.js";
import type { ParserOptions } from "../xml/options.js";
import { createParser } from "../xml/parser.js";
import type { PathMap } from "./path-map.js";
import { RecordFilter } from "./record-filter.js";

/**
 * Reads a document in flat memory, and gives a small document for each record that the path map marks. They come in
 * batches, one for each piece of input, so that there is no promise a record. Nothing is read ahead of the consumer.
 * The records before an error in the input come before that error.
 */
export async function* readRecords(
  source: ChunkSource,
  paths: PathMap,
  options: ParserOptions = {},
): AsyncGenerator<readonly NodeItem[], void> {
  const records = new RecordFilter(paths, options.baseUri);
  const parse = createParser(records, options);
  try {
    for await (const piece of readPieces(source)) {
      parse(piece, false);
      const batch = records.take();
      if (batch.length > 0) yield batch;
    }
    parse("", true);
  } catch (error) {
    yield records.take();
    throw error;
  }
  yield records.take();
}
