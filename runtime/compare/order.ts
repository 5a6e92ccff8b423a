import { type Atomic, atomicToString, type Numeric } from "../atomic/atomic.js";
import { compareBinaries } from "../atomic/binary.js";
import { compareDateTimes, epochSecondsOf } from "../atomic/date-time.js";
import { compareDecimals } from "../atomic/decimal.js";
import { compareDurations } from "../atomic/duration.js";
import { isDecimalValue, isNumeric, numericToDouble, numericToFloat } from "../atomic/numeric.js";
import { expandedName } from "../atomic/qname.js";
import type { DynamicContext } from "../run/context.js";
import { implicitTimezone } from "../time/clock.js";
import type { Collation } from "./collation.js";
import { comparisonTypeOf } from "./comparison-type.js";
import { compareNumbers } from "./operator.js";
import { compareStrings } from "./strings.js";

/** Negative, zero or positive; NaN for unequal values without an order. The two must have a `commonType`. */
export function orderOf(
  left: Atomic,
  right: Atomic,
  collation: Collation | undefined,
  context: DynamicContext,
): number {
  if (isNumeric(left) && isNumeric(right)) return orderOfNumbers(left, right);
  if (typeof left === "boolean") return Number(left) - Number(right);
  if (typeof left === "object" && typeof right === "object") {
    if (left.kind === "dateTime" && right.kind === "dateTime") {
      const isZoned = left.timezone !== undefined && right.timezone !== undefined;
      return compareDateTimes(left, right, isZoned ? 0 : implicitTimezone(context));
    }
    if (left.kind === "duration" && right.kind === "duration") return compareDurations(left, right);
    if (left.kind === "binary" && right.kind === "binary") return compareBinaries(left, right);
    if (left.kind === "qname" && right.kind === "qname") return left.equals(right) ? 0 : Number.NaN;
  }
  return compareStrings(atomicToString(left), atomicToString(right), collation);
}

function orderOfNumbers(left: Numeric, right: Numeric): number {
  if (isDecimalValue(left) && isDecimalValue(right)) return compareDecimals(left, right);
  const hasDouble = comparisonTypeOf(left) === "double" || comparisonTypeOf(right) === "double";
  const promote = hasDouble ? numericToDouble : numericToFloat;
  return compareNumbers(promote(left), promote(right));
}

export function isNotANumber(value: Atomic): boolean {
  return typeof value === "object" && (value.kind === "double" || value.kind === "float") && Number.isNaN(value.value);
}

export type HashKey = string | number | boolean;

/** A number's nearest double. Other values of one primitive type have the same key exactly when they are equal. */
export function hashKeyOf(value: Atomic, context: DynamicContext): HashKey {
  if (isNumeric(value)) return numericToDouble(value);
  if (typeof value !== "object") return value;
  switch (value.kind) {
    case "typedString":
      return value.value;
    case "dateTime":
      return `${epochSecondsOf(value, implicitTimezone(context))} ${value.nanosecond}`;
    case "duration":
      return `${value.months} ${value.seconds} ${value.nanoseconds}`;
    case "binary":
      return value.octets;
    case "qname":
      return expandedName(value);
  }
}
