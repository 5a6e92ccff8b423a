import type { Projection } from "../runtime/projection/projection.js";
import { runAll, runFirst, runItems, runSerializeWith, runTest } from "../runtime/query/entry-points.js";
import type { UpdatingQuery } from "../runtime/query/update-entry-points.js";
import { type EditOptions, runEdit, runSerializeUpdated, runUpdate } from "../runtime/query/update-entry-points.js";
import type { RunOptions } from "../runtime/run/options.js";
import { createSerializer } from "../runtime/serialize/serializer.js";
import { runStream, type Streamable, type StreamOptions } from "../runtime/stream/stream.js";
import type { ChunkSource } from "../runtime/xml/chunks.js";
import type { XmlInput } from "../runtime/xml/input.js";
import { EvalRefusal } from "./elaborate/in-memory.js";
import type { CompileOptions } from "./options.js";
import { analyze, type BackEnd, loadAnalyzed, loadUpdate } from "./pipeline.js";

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

/** An updating query that is ready to run. */
export interface PreparedUpdate {
  /** The root of the input's tree after the updates: a new xqc tree, or the DOM's own root, changed in place. */
  update(input?: unknown, options?: RunOptions): unknown;
  /** That document as text. The input is not changed. */
  serialize(input?: unknown, options?: RunOptions): string;
  /** The XML with the updates, and every other character as it was. */
  edit(source: string, options?: EditOptions): string;
  edit(source: Uint8Array | ArrayBuffer, options?: EditOptions): Uint8Array;
}

/** A main module with the functions that its built module would export. */
export function prepareQuery(
  source: string,
  options: CompileOptions,
  backEnd: BackEnd,
): PreparedQuery | PreparedUpdate {
  return analyze(source, options, (analyzed) => {
    const update = loadUpdate(analyzed, backEnd);
    return update === undefined ? preparedQuery(loadAnalyzed(analyzed, backEnd)) : preparedUpdate(update);
  });
}

let isEvalForbidden = false;

/** Compiled, or interpreted where code may not be made from text. */
export function prepareWherePossible(source: string, options: CompileOptions): PreparedQuery | PreparedUpdate {
  try {
    return prepareQuery(source, options, isEvalForbidden ? "interpreter" : "compiler");
  } catch (error) {
    if (!(error instanceof EvalRefusal)) throw error;
    isEvalForbidden = true;
    return prepareQuery(source, options, "interpreter");
  }
}

export function preparedUpdate(query: UpdatingQuery): PreparedUpdate {
  function edit(source: string, options?: EditOptions): string;
  function edit(source: Uint8Array | ArrayBuffer, options?: EditOptions): Uint8Array;
  function edit(source: XmlInput, options?: EditOptions): string | Uint8Array {
    return runEdit(query, source, options);
  }
  return {
    update: (input, options) => runUpdate(query, input, options),
    serialize: (input, options) => runSerializeUpdated(query, input, options),
    edit,
  };
}

export function preparedQuery(streamable: Streamable): PreparedQuery {
  const { query, projection, serializer = createSerializer } = streamable;
  return {
    all: (input, options) => runAll(query, input, options),
    first: (input, options) => runFirst(query, input, options),
    test: (input, options) => runTest(query, input, options),
    serialize: (input, options) => runSerializeWith(serializer, query, input, options),
    items: (input, options) => runItems(query, input, options),
    stream: (chunks, options) => runStream(streamable, chunks, options),
    projection,
  };
}
