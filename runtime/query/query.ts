import type { XQueryError } from "../errors/errors.js";
import type { Item } from "../items/item.js";
import type { ItemOutput, Output } from "../output/output.js";
import type { DynamicContext } from "../run/context.js";

/** An output that keeps the items pushed to it. */
export interface Collector extends ItemOutput {
  readonly items: readonly Item[];
}

/** Gives an error that has no place yet the place where the query was when it arose. */
export type Locator = (error: XQueryError) => void;

/**
 * A main module, as a back end hands it to the entry points. It names its own collector and conversion, so that a
 * bundle holds only those that its static type needs.
 */
export interface Query<Out extends ItemOutput = Output> {
  evaluate(context: DynamicContext, out: Out): void;
  /** For a pattern, what `test` runs: whether the input matches. */
  match?(context: DynamicContext, out: Out): void;
  /** `collectItems`, or `collectNodes` if `evaluate` writes constructor events. Done after `limit` items. */
  collect(context: DynamicContext, limit: number): Out & Collector;
  toHost(item: Item, context: DynamicContext): unknown;
  readonly locate?: Locator;
  /** Every item is a node, so the first one decides `test`. */
  readonly givesNodes?: boolean;
  /** The `key` of its path map. */
  readonly projectionKey?: string;
  /** The output declarations. */
  readonly output?: Readonly<Record<string, string>>;
}
