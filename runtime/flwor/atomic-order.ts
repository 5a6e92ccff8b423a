import type { Atomic, Numeric } from "../atomic/atomic.js";
import { epochSecondsOf } from "../atomic/date-time.js";
import { isNumeric, numericToDouble, numericToFloat } from "../atomic/numeric.js";
import type { AtomicTypeName } from "../atomic/type-names.js";
import type { Collation } from "../compare/collation.js";
import { comparisonTypeOf, isOrderedType } from "../compare/comparison-type.js";
import { compareForSort } from "../compare/values.js";
import { fail, XQueryError } from "../errors/errors.js";
import type { DynamicContext } from "../run/context.js";
import { implicitTimezone } from "../time/clock.js";
import { doubleOrder, keyOrder, stringOrder } from "./ordering.js";
import type { TupleOrder } from "./sort-tuples.js";

/** Orders by keys of any type, which are first promoted to their common type. */
export function atomicOrder(
  keys: readonly (Atomic | undefined)[],
  descending: boolean,
  emptyGreatest: boolean,
  collation: Collation | undefined,
  context: DynamicContext,
  incomparableCode?: string,
): TupleOrder {
  if (keys.every((key) => key === undefined || typeof key === "string")) {
    return stringOrder(keys, descending, emptyGreatest, collation);
  }
  const doubles = keys.every((key) => key === undefined || isNumeric(key))
    ? asDoubles(keys)
    : asInstants(keys, context);
  if (doubles !== undefined) return doubleOrder(doubles, descending, emptyGreatest);
  return keyOrder(keys, descending, emptyGreatest, (left, right) => {
    try {
      return compareForSort(left, right, collation, context);
    } catch (error) {
      if (incomparableCode !== undefined && error instanceof XQueryError) fail(incomparableCode, error.message);
      throw error;
    }
  });
}

/** Dates and times as numbers, if they have one type and no fractions of a second. */
function asInstants(
  keys: readonly (Atomic | undefined)[],
  context: DynamicContext,
): (number | undefined)[] | undefined {
  const instants: (number | undefined)[] = [];
  let type: AtomicTypeName | undefined;
  for (const key of keys) {
    if (key === undefined) {
      instants.push(undefined);
      continue;
    }
    if (typeof key !== "object" || key.kind !== "dateTime" || key.nanosecond !== 0) return undefined;
    type ??= key.type;
    if (key.type !== type || !isOrderedType(type)) return undefined;
    instants.push(epochSecondsOf(key, key.timezone ?? implicitTimezone(context)));
  }
  return instants;
}

/** Doubles keep decimals of up to 15 digits apart, and in order. */
function isShortDecimal(key: Numeric | undefined): boolean {
  if (typeof key !== "object") return key === undefined || (key < 1e15 && key > -1e15);
  return key.kind === "decimal" && key.unscaled < 1e15 && key.unscaled > -1e15 && key.scale < 300;
}

/** `undefined` for long decimals, which doubles would not keep apart. */
function asDoubles(keys: readonly (Numeric | undefined)[]): readonly (number | undefined)[] | undefined {
  if (keys.every((key) => key === undefined || typeof key === "number")) return keys;
  const types = new Set(keys.map((key) => (key === undefined ? undefined : comparisonTypeOf(key))));
  if (!types.has("double") && !types.has("float") && !keys.every(isShortDecimal)) return undefined;
  const promote = types.has("float") && !types.has("double") ? numericToFloat : numericToDouble;
  return keys.map((key) => (key === undefined ? undefined : promote(key)));
}
