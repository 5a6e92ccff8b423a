import type { Atomic } from "../atomic/atomic.js";
import type { Item } from "../items/item.js";
import type { TimeBudget } from "../limits/time-limit.js";
import type { RunOptions } from "./options.js";

/** State that a feature keeps for the length of one run. Declared where it is used, so that others do not pay for it. */
export interface RunState<T> {
  readonly create: (context: DynamicContext) => T;
  /** Made on first use, so that importing has no effect. */
  values?: WeakMap<DynamicContext, T>;
}

/** Makes an item of a number that has no declared type. */
export interface NumberReader {
  ofNumber(value: number): Atomic;
  ofJson(lexical: string): Atomic;
}

/** All that belongs to one call of a query. */
export class DynamicContext {
  /** `input` as an item, once something has asked for it. */
  contextItem: Item | undefined = undefined;
  /** That of the running query. */
  projectionKey: string | undefined = undefined;
  /** The values of the query's global variables, filled in on first use. */
  readonly globals: unknown[] = [];
  // A module sets these three on entry, by its compile options.
  exactNumbers?: NumberReader;
  hasDecimalStrings?: boolean;
  timeBudget?: TimeBudget;

  constructor(
    readonly input: unknown,
    readonly options: RunOptions,
  ) {}

  state<T>(state: RunState<T>): T {
    state.values ??= new WeakMap();
    let value = state.values.get(this);
    if (value === undefined) {
      value = state.create(this);
      state.values.set(this, value);
    }
    return value;
  }
}
