import type { DecimalValue } from "../atomic/atomic.js";
import { Decimal, decimal, POWERS_OF_TEN, scaleOf, shiftLeft, unscaledOf } from "../atomic/decimal.js";
import type { Integer } from "../atomic/integer.js";
import {
  absInteger,
  addIntegers,
  failDivisionByZero,
  integerDivideIntegers,
  modIntegers,
  multiplyIntegers,
  negateInteger,
  subtractIntegers,
} from "./integers.js";
import { divideRounding, roundDecimalTo } from "./rounding.js";

// An operand declared as xs:decimal may be an integer, and two integers give an integer.

/** The decimal places of a quotient, beyond those that the dividend has more than the divisor. */
const DIVISION_PLACES = 18;
/** A quotient that starts with more zeros than this gets as many more places. */
const MAX_LEADING_ZEROS = 6;
/** The decimal places at which a product underflows. */
const MAX_SCALE = 1_000_000;

function isDecimal(value: DecimalValue): value is Decimal {
  return typeof value === "object" && value.kind === "decimal";
}

function resultOf(left: DecimalValue, right: DecimalValue, unscaled: Integer, scale: number): DecimalValue {
  return isDecimal(left) || isDecimal(right) ? decimal(unscaled, scale) : unscaled;
}

function unscaledAt(value: DecimalValue, scale: number): Integer {
  return shiftLeft(unscaledOf(value), scale - scaleOf(value));
}

export function addDecimals(left: DecimalValue, right: DecimalValue): DecimalValue {
  // A sum starts at zero, and amounts of one kind mostly share a scale.
  if (isDecimal(right)) {
    if (left === 0) return right;
    if (isDecimal(left) && left.scale === right.scale) {
      return decimal(addIntegers(left.unscaled, right.unscaled), left.scale);
    }
  }
  const scale = Math.max(scaleOf(left), scaleOf(right));
  return resultOf(left, right, addIntegers(unscaledAt(left, scale), unscaledAt(right, scale)), scale);
}

export function subtractDecimals(left: DecimalValue, right: DecimalValue): DecimalValue {
  if (isDecimal(left) && isDecimal(right) && left.scale === right.scale) {
    return decimal(subtractIntegers(left.unscaled, right.unscaled), left.scale);
  }
  const scale = Math.max(scaleOf(left), scaleOf(right));
  return resultOf(left, right, subtractIntegers(unscaledAt(left, scale), unscaledAt(right, scale)), scale);
}

export function multiplyDecimals(left: DecimalValue, right: DecimalValue): DecimalValue {
  const unscaled = multiplyIntegers(unscaledOf(left), unscaledOf(right));
  const scale = scaleOf(left) + scaleOf(right);
  if (scale > MAX_SCALE) return roundDecimalTo(decimal(unscaled, scale), MAX_SCALE, "halfEven");
  return resultOf(left, right, unscaled, scale);
}

export function modDecimals(left: DecimalValue, right: DecimalValue): DecimalValue {
  const scale = Math.max(scaleOf(left), scaleOf(right));
  return resultOf(left, right, modIntegers(unscaledAt(left, scale), unscaledAt(right, scale)), scale);
}

export function integerDivideDecimals(left: DecimalValue, right: DecimalValue): Integer {
  const scale = Math.max(scaleOf(left), scaleOf(right));
  return integerDivideIntegers(unscaledAt(left, scale), unscaledAt(right, scale));
}

export function divideDecimals(left: DecimalValue, right: DecimalValue): Decimal {
  const dividend = unscaledOf(left);
  const divisor = unscaledOf(right);
  if (divisor === 0) return failDivisionByZero();
  const scale = scaleOf(left) - scaleOf(right);
  if (typeof dividend === "number" && typeof divisor === "number") {
    // Most quotients in practice end within a few places, and need no bigint.
    let shifted = dividend;
    for (let places = scale; Math.abs(shifted) <= Number.MAX_SAFE_INTEGER; places++) {
      const quotient = shifted / divisor;
      if (places >= 0 && Number.isInteger(quotient)) return decimal(quotient, places);
      shifted *= 10;
    }
  }
  return divideToPrecision(divisor < 0 ? negateInteger(dividend) : dividend, absInteger(divisor), scale);
}

/** `dividend / divisor / 10^scale`, for a positive divisor. */
function divideToPrecision(dividend: Integer, divisor: Integer, scale: number): Decimal {
  const leadingZeros = String(divisor).length - String(absInteger(dividend)).length + Math.min(scale, 0);
  const places = DIVISION_PLACES + Math.max(scale, 0) + (leadingZeros > MAX_LEADING_ZEROS ? leadingZeros : 0);
  return decimal(divideRounding(shiftLeft(dividend, places - scale), divisor, "halfEven"), places);
}

/** `divideDecimals`, rounded to the nearest with so many places, which are not negative. Mostly needs no bigint. */
export function roundQuotient(
  left: DecimalValue,
  right: DecimalValue,
  places: number,
  mode: "halfUp" | "halfEven",
): Decimal {
  const shift = places - scaleOf(left) + scaleOf(right);
  const divisor = shiftLeft(unscaledOf(right), Math.max(-shift, 0));
  const size = absInteger(divisor);
  // A fraction is a half, or at least 1 / (2 × divisor) from it. So below this, the quotient's own rounding is too
  // fine to move it onto a half, and rounding once gives the same as rounding twice.
  if (size === 0 || places >= DIVISION_PLACES || size >= POWERS_OF_TEN[DIVISION_PLACES - places]) {
    return roundDecimalTo(divideDecimals(left, right), places, mode);
  }
  const dividend = shiftLeft(unscaledOf(left), Math.max(shift, 0));
  return decimal(divideRounding(divisor < 0 ? negateInteger(dividend) : dividend, size, mode), places);
}

export function negateDecimal(value: DecimalValue): DecimalValue {
  const negated = negateInteger(unscaledOf(value));
  return isDecimal(value) ? new Decimal(negated, value.scale) : negated;
}
