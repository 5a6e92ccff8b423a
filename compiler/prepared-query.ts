import type { Projection } from "../runtime/projection/projection.js";
import { runAll, runFirst, runItems, runSerialize, runTest } from "../runtime/query/entry-points.js";
import type { RunOptions } from "../runtime/run/options.js";
import { runStream, type Streamable, type StreamOptions } from "../runtime/stream/stream.js";
import type { ChunkSource } from "../runtime/xml/chunks.js";

/** A query that is ready to run. `input` is the context item. */
export interface PreparedQuery {
  /** The result as JavaScript values. */
  all(input?: unknown, options?: RunOptions): unknown[];
  /** The first value, or `undefined`. */
  first(input?: unknown, options?: RunOptions): unknown;
  /** The effective boolean value. */
  test(input?: unknown, options?: RunOptions): boolean;
  /** The result as text, by the query's output declarations and `options.output`. */
  serialize(input?: unknown, options?: RunOptions): string;
  /** The result as exact typed items, which may be passed back in. */
  items(input?: unknown, options?: RunOptions): unknown[];
  /** The result's values, from XML that comes in chunks and is not held whole where the query allows. */
  stream(chunks: ChunkSource, options?: StreamOptions): AsyncIterable<unknown>;
  /** For `parseXml` and `parseXmlStream`: the part of a document that the query can reach. */
  readonly projection: Projection;
}

export function preparedQuery(streamable: Streamable): PreparedQuery {
  const { query, projection } = streamable;
  return {
    all: (input, options) => runAll(query, input, options),
    first: (input, options) => runFirst(query, input, options),
    test: (input, options) => runTest(query, input, options),
    serialize: (input, options) => runSerialize(query, input, options),
    items: (input, options) => runItems(query, input, options),
    stream: (chunks, options) => runStream(streamable, chunks, options),
    projection,
  };
}
