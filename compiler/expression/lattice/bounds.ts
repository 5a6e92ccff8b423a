import type { ArithmeticOperator } from "../calculators.js";
import type { IntegerBounds } from "../static-type.js";

/** `undefined` unless both ends are safe. Adding 0 turns -0 into 0. */
export function safeBounds(min: number, max: number): IntegerBounds | undefined {
  return Number.isSafeInteger(min) && Number.isSafeInteger(max) ? { min: min + 0, max: max + 0 } : undefined;
}

export function magnitudeOf(bounds: IntegerBounds): number {
  return Math.max(Math.abs(bounds.min), Math.abs(bounds.max));
}

/** The bounds of an operation on two integers, either of which may be unbounded. */
export function arithmeticBounds(
  operator: ArithmeticOperator,
  left: IntegerBounds | undefined,
  right: IntegerBounds | undefined,
): IntegerBounds | undefined {
  if (operator === "mod") return remainderBounds(left, right);
  if (operator === "idiv") return left === undefined ? undefined : quotientBounds(left, right);
  if (left === undefined || right === undefined) return undefined;
  switch (operator) {
    case "+":
      return safeBounds(left.min + right.min, left.max + right.max);
    case "-":
      return safeBounds(left.min - right.max, left.max - right.min);
    case "*": {
      const corners = [left.min * right.min, left.min * right.max, left.max * right.min, left.max * right.max];
      return safeBounds(Math.min(...corners), Math.max(...corners));
    }
    case "div":
      return undefined;
  }
}

/** A remainder has the dividend's sign, is no larger than it, and is smaller than the divisor. */
function remainderBounds(left: IntegerBounds | undefined, right: IntegerBounds | undefined): IntegerBounds | undefined {
  const limit = right === undefined ? Infinity : Math.max(magnitudeOf(right) - 1, 0);
  const min = Math.max(Math.min(left?.min ?? -Infinity, 0), -limit);
  const max = Math.min(Math.max(left?.max ?? Infinity, 0), limit);
  return safeBounds(min, max);
}

function quotientBounds(left: IntegerBounds, right: IntegerBounds | undefined): IntegerBounds | undefined {
  if (right === undefined || right.min < 0) return safeBounds(-magnitudeOf(left), magnitudeOf(left));
  const smallestDivisor = Math.max(right.min, 1);
  const min = Math.floor(Math.min(left.min, 0) / smallestDivisor);
  const max = Math.ceil(Math.max(left.max, 0) / smallestDivisor);
  return safeBounds(min, max);
}
