import { addDurations } from "../arithmetic/durations.js";
import { divideAtomics, isOrderedDuration } from "../arithmetic/generic.js";
import { addNumerics } from "../arithmetic/numerics.js";
import { type Atomic, typeOfAtomic } from "../atomic/atomic.js";
import { boxDouble, boxFloat, parseDouble } from "../atomic/floating.js";
import { isNumeric, numericToDouble } from "../atomic/numeric.js";
import type { AtomicTypeName } from "../atomic/type-names.js";
import type { Collation } from "../compare/collation.js";
import { commonType, comparisonTypeOf, isOrderedType } from "../compare/comparison-type.js";
import { isNotANumber, orderOf } from "../compare/order.js";
import { fail } from "../errors/errors.js";
import type { DynamicContext } from "../run/context.js";

function untypedAsDouble(value: Atomic): Atomic {
  const isUntyped = typeof value === "object" && value.kind === "typedString" && value.type === "untypedAtomic";
  return isUntyped ? boxDouble(parseDouble(value.value)) : value;
}

function failTypes(action: string, left: Atomic, right: Atomic): never {
  const types = new Set([`xs:${typeOfAtomic(left)}`, `xs:${typeOfAtomic(right)}`]);
  return fail("FORG0006", `cannot ${action} values of type ${[...types].join(" and ")}`);
}

/** One step of `fn:sum` and `fn:avg`; the total starts as `undefined`. */
export function addToSum(total: Atomic | undefined, next: Atomic): Atomic {
  const value = untypedAsDouble(next);
  if (total === undefined) return isNumeric(value) || isOrderedDuration(value) ? value : failTypes("add", value, value);
  if (isNumeric(total) && isNumeric(value)) return addNumerics(total, value);
  const areDurations = isOrderedDuration(total) && isOrderedDuration(value) && total.type === value.type;
  return areDurations ? addDurations(total, value) : failTypes("add", total, value);
}

export function averageOf(total: Atomic | undefined, count: number): Atomic | undefined {
  return total === undefined ? undefined : divideAtomics(total, count);
}

export function sum(values: readonly Atomic[], zero: Atomic | undefined): Atomic | undefined {
  let total: Atomic | undefined;
  for (const value of values) total = addToSum(total, value);
  return total ?? zero;
}

export function average(values: readonly Atomic[]): Atomic | undefined {
  return averageOf(sum(values, undefined), values.length);
}

/** Promotes the chosen value as all would have been, had that come before the comparisons. */
function promote(value: Atomic, values: readonly Atomic[]): Atomic {
  const has = (type: AtomicTypeName): boolean => values.some((other) => typeOfAtomic(other) === type);
  if (isNumeric(value)) {
    if (typeOfAtomic(value) === "double") return value;
    if (has("double") || has("untypedAtomic")) return boxDouble(numericToDouble(value));
    return has("float") ? boxFloat(numericToDouble(value)) : value;
  }
  const meetsString = typeOfAtomic(value) === "anyURI" && values.some((other) => typeOfAtomic(other) !== "anyURI");
  return meetsString ? value.toString() : value;
}

function extreme(
  direction: 1 | -1,
  context: DynamicContext,
  values: readonly Atomic[],
  collation: Collation | undefined,
): Atomic | undefined {
  if (values.length === 0) return undefined;
  let best = untypedAsDouble(values[0]);
  for (const next of values) {
    if (typeof next === "number" && typeof best === "number") {
      if ((next - best) * direction > 0) best = next;
      continue;
    }
    const value = untypedAsDouble(next);
    const type = commonType(comparisonTypeOf(best), comparisonTypeOf(value));
    if (type === undefined || !isOrderedType(type)) failTypes("order", best, value);
    if (orderOf(value, best, collation, context) * direction > 0 || isNotANumber(value)) best = value;
  }
  return promote(best, values);
}

export function minimum(
  context: DynamicContext,
  values: readonly Atomic[],
  collation: Collation | undefined,
): Atomic | undefined {
  return extreme(-1, context, values, collation);
}

export function maximum(
  context: DynamicContext,
  values: readonly Atomic[],
  collation: Collation | undefined,
): Atomic | undefined {
  return extreme(1, context, values, collation);
}
