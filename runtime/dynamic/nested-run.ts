import { expandedName, QName } from "../atomic/qname.js";
import { toExactItem } from "../boundary/exact-items.js";
import { fail, isUncatchable, XQueryError } from "../errors/errors.js";
import type { Item, MapItem } from "../items/item.js";
import { type Sequence, toArray } from "../items/sequence.js";
import type { Query } from "../query/query.js";
import { DynamicContext } from "../run/context.js";
import type { RunOptions } from "../run/options.js";
import { within } from "../run/run.js";
import { currentDateTime, implicitTimezone } from "../time/clock.js";

/** A value as a run's options take it, with nothing lost. */
export function asOption(value: Sequence): unknown[] {
  return toArray(value).map(toExactItem);
}

/** A map whose keys are names, as a run's `variables`. */
export function asNamedOptions(map: MapItem | undefined): Record<string, unknown> {
  const values = map?.values() ?? [];
  const names = map?.keys().filter((key) => key instanceof QName) ?? [];
  return Object.fromEntries(names.map((name, index) => [expandedName(name), asOption(values[index])]));
}

/** The context of a program that a run starts. It can reach what that run can, and has its clock. */
export function nestedContext(outer: DynamicContext, input: Item | undefined, own: RunOptions): DynamicContext {
  const { functions, resolve, resolveEntity, parser, collection, trace, message, environment, limits } = outer.options;
  const clock = { now: String(currentDateTime(outer)), timezone: implicitTimezone(outer) };
  const shared = { functions, resolve, resolveEntity, parser, collection, trace, message, environment, limits };
  const context = new DynamicContext(input === undefined ? undefined : toExactItem(input), {
    ...shared,
    ...clock,
    ...own,
  });
  context.contextItem = input;
  return context;
}

export function itemsOf(query: Query, context: DynamicContext): Sequence {
  const out = query.collect(context, Infinity);
  query.evaluate(context, out);
  return out.items;
}

/** Far short of the stack's end, where compiling would fail in ways that have no code. */
const MOST_NESTED = 64;

let nesting = 0;

/** An error has its place in the program. To the run outside, one in a global variable is like any other. */
export function runNested<T>(query: Query, context: DynamicContext, work: () => T): T {
  if (nesting >= MOST_NESTED) fail("XPDY0130", `over ${MOST_NESTED} stylesheets or modules run within one another`);
  nesting++;
  try {
    return within(context, query.locate, work);
  } catch (error) {
    if (!(error instanceof XQueryError) || !isUncatchable(error) || error.code === "XPDY0130") throw error;
    throw new XQueryError(error.code, error.message, error);
  } finally {
    nesting--;
  }
}
