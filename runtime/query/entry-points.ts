import { toExactItem } from "../boundary/exact-items.js";
import { effectiveBoolean } from "../items/boolean-value.js";
import type { Item } from "../items/item.js";
import type { ItemOutput } from "../output/output.js";
import type { DynamicContext } from "../run/context.js";
import type { RunOptions } from "../run/options.js";
import { run } from "../run/run.js";
import { createSerializer, type SerializingOutput } from "../serialize/serializer.js";
import type { NodeItem } from "../tree/node-item.js";
import type { Query } from "./query.js";

function collect<Out extends ItemOutput>(query: Query<Out>, context: DynamicContext, limit: number): readonly Item[] {
  const out = query.collect(context, limit);
  context.projectionKey = query.projectionKey;
  query.evaluate(context, out);
  return out.items;
}

export function runAll<Out extends ItemOutput>(query: Query<Out>, input?: unknown, options?: RunOptions): unknown[] {
  return run(query.locate, input, options, (context) =>
    collect(query, context, Infinity).map((item) => query.toHost(item, context)),
  );
}

export function runFirst<Out extends ItemOutput>(query: Query<Out>, input?: unknown, options?: RunOptions): unknown {
  return run(query.locate, input, options, (context) => {
    const items = collect(query, context, 1);
    return items.length === 0 ? undefined : query.toHost(items[0], context);
  });
}

export function runTest<Out extends ItemOutput>(query: Query<Out>, input?: unknown, options?: RunOptions): boolean {
  // After an atomic value, a second item makes the effective boolean value an error.
  const limit = query.givesNodes ? 1 : 2;
  const tested = query.match ? { ...query, evaluate: query.match } : query;
  return run(query.locate, input, options, (context) => effectiveBoolean(collect(tested, context, limit)));
}

export function runItems<Out extends ItemOutput>(query: Query<Out>, input?: unknown, options?: RunOptions): unknown[] {
  return run(query.locate, input, options, (context) => collect(query, context, Infinity).map(toExactItem));
}

/** All of a query that serializing needs. Without its collector, a bundle may need no tree. */
export type Serializable = Pick<Query, "evaluate" | "locate" | "output" | "projectionKey">;

/** Gives the output that writes a result by its declarations. */
export type SerializerFactory = (context: DynamicContext, declared: Query["output"]) => SerializingOutput;

export function runSerialize(query: Query, input?: unknown, options?: RunOptions): string {
  return runSerializeWith(createSerializer, query, input, options);
}

export function runSerializeWith(
  serializer: SerializerFactory,
  query: Serializable,
  input?: unknown,
  options?: RunOptions,
): string {
  return run(query.locate, input, options, (context) => {
    const out = serializer(context, query.output);
    context.projectionKey = query.projectionKey;
    query.evaluate(context, out);
    const text = out.finish();
    if (out.parameters) context.options.onOutput?.(out.parameters);
    return text;
  });
}

export const nodeToHost = (node: NodeItem): object => node.tree.toHost(node.handle);
