import { type Atomic, typeOfAtomic } from "../atomic/atomic.js";
import { fail } from "../errors/errors.js";
import type { DynamicContext } from "../run/context.js";
import type { Collation } from "./collation.js";
import { commonType, comparisonTypeOf, isOrderedType } from "./comparison-type.js";
import { type ComparisonOperator, compareNumbers, isEquality, satisfies } from "./operator.js";
import { isNotANumber, orderOf } from "./order.js";

/** A value comparison: untyped values are strings, and values that cannot be compared raise XPTY0004. */
export function compareValues(
  operator: ComparisonOperator,
  left: Atomic,
  right: Atomic,
  collation: Collation | undefined,
  context: DynamicContext,
): boolean {
  if (typeof left === "number" && typeof right === "number") return satisfies(operator, compareNumbers(left, right));
  checkComparable(left, right, !isEquality(operator));
  return satisfies(operator, orderOf(left, right, collation, context));
}

/** Equality for grouping, `switch` and `distinct-values`: never an error, and NaN equals NaN. */
export function isEquivalent(
  left: Atomic,
  right: Atomic,
  collation: Collation | undefined,
  context: DynamicContext,
): boolean {
  return left === right || isEqual(left, right, collation, context) || (isNotANumber(left) && isNotANumber(right));
}

/** `eq`, but false for values that cannot be compared. */
export function isEqual(
  left: Atomic,
  right: Atomic,
  collation: Collation | undefined,
  context: DynamicContext,
): boolean {
  const type = commonType(comparisonTypeOf(left), comparisonTypeOf(right));
  return type !== undefined && orderOf(left, right, collation, context) === 0;
}

/** A total order on values that `lt` can compare: NaN equals itself and comes first. */
export function compareForSort(
  left: Atomic,
  right: Atomic,
  collation: Collation | undefined,
  context: DynamicContext,
): number {
  if (typeof left === "number" && typeof right === "number") return left - right;
  checkComparable(left, right, true);
  const order = orderOf(left, right, collation, context);
  return Number.isNaN(order) ? Number(isNotANumber(right)) - Number(isNotANumber(left)) : order;
}

function checkComparable(left: Atomic, right: Atomic, needsOrder: boolean): void {
  const type = commonType(comparisonTypeOf(left), comparisonTypeOf(right));
  if (type !== undefined && (!needsOrder || isOrderedType(type))) return;
  const types = `xs:${typeOfAtomic(left)} and xs:${typeOfAtomic(right)}`;
  fail("XPTY0004", type === undefined ? `${types} cannot be compared` : `${types} can be compared only for equality`);
}
