// The compile options that change how a call runs. Each wraps the functions by which a call enters a module, so a
// module without the option holds nothing of it.
import { EXACT_NUMBERS } from "../boundary/exact-numbers.js";
import { TimeBudget } from "../limits/time-limit.js";
import type { DynamicContext } from "../run/context.js";

export type Entry<Rest extends unknown[], Result> = (context: DynamicContext, ...rest: Rest) => Result;

export function withExactNumbers<Rest extends unknown[], Result>(entry: Entry<Rest, Result>): Entry<Rest, Result> {
  return (context, ...rest) => {
    context.exactNumbers = EXACT_NUMBERS;
    return entry(context, ...rest);
  };
}

export function withDecimalStrings<Rest extends unknown[], Result>(entry: Entry<Rest, Result>): Entry<Rest, Result> {
  return (context, ...rest) => {
    context.hasDecimalStrings = true;
    return entry(context, ...rest);
  };
}

export function withTimeLimit<Rest extends unknown[], Result>(
  entry: Entry<Rest, Result>,
  milliseconds: number,
  mayBacktrack: boolean,
): Entry<Rest, Result> {
  return (context, ...rest) => {
    context.timeBudget ??= new TimeBudget(milliseconds, mayBacktrack);
    return context.timeBudget.spend(() => entry(context, ...rest));
  };
}
