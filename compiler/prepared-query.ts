import { runAll, runFirst, runItems, runSerialize, runTest } from "../runtime/run/entry-points.js";
import type { RunOptions } from "../runtime/run/options.js";
import type { Query } from "../runtime/run/query.js";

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
}

export function preparedQuery(query: Query): PreparedQuery {
  return {
    all: (input, options) => runAll(query, input, options),
    first: (input, options) => runFirst(query, input, options),
    test: (input, options) => runTest(query, input, options),
    serialize: (input, options) => runSerialize(query, input, options),
    items: (input, options) => runItems(query, input, options),
  };
}
