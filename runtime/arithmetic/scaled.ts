// Decimal arithmetic on bare numbers: a value is `digits / 10^scale`, and its digits are NaN if no safe integer holds
// them. NaN spreads through a formula, so one test at its end says whether the general calculators are needed.
import type { DecimalValue } from "../atomic/atomic.js";
import { decimal, POWERS_OF_TEN, scaleOf } from "../atomic/decimal.js";
import { addDecimals } from "./decimals.js";
import { divideRounding } from "./rounding.js";

/** The highest power of ten that is a safe integer. */
const MOST_PLACES = 15;

export function digitsOf(value: DecimalValue): number {
  if (typeof value !== "object") return typeof value === "number" ? value : Number.NaN;
  const fits = value.kind === "decimal" && value.scale <= MOST_PLACES;
  return fits && typeof value.unscaled === "number" ? value.unscaled : Number.NaN;
}

/** For the result of one operation on safe integers, which is exact unless it is too large. */
export function safeDigits(digits: number): number {
  return Math.abs(digits) <= Number.MAX_SAFE_INTEGER ? digits : Number.NaN;
}

function powerOfTen(places: number): number {
  return places <= MOST_PLACES ? POWERS_OF_TEN[places] : Number.NaN;
}

/** The digits of the sum, at the larger scale. */
export function addDigits(left: number, leftScale: number, right: number, rightScale: number): number {
  if (leftScale === rightScale) return safeDigits(left + right);
  if (leftScale < rightScale) return safeDigits(safeDigits(left * powerOfTen(rightScale - leftScale)) + right);
  return safeDigits(left + safeDigits(right * powerOfTen(leftScale - rightScale)));
}

/** The digits that remain when so many places, which may be none or fewer, are rounded away. */
export function roundDigits(digits: number, dropped: number, mode: "halfUp" | "halfEven"): number {
  return dropped <= 0 ? digits : Number(divideRounding(digits, powerOfTen(dropped), mode));
}

/** `fn:sum` of values that are no integers. */
export class DecimalSum {
  private digits = 0;
  private scale = 0;
  private isEmpty = true;
  /** What did not fit into `digits`. */
  private rest: DecimalValue = 0;

  /** False if the value does not fit, and has to go to `add`. */
  addScaled(digits: number, scale: number): boolean {
    const total = addDigits(this.digits, this.scale, digits, scale);
    this.isEmpty = false;
    if (Number.isNaN(total)) return false;
    this.digits = total;
    if (scale > this.scale) this.scale = scale;
    return true;
  }

  add(value: DecimalValue): void {
    if (!this.addScaled(digitsOf(value), scaleOf(value))) this.rest = addDecimals(this.rest, value);
  }

  total(): DecimalValue {
    return this.isEmpty ? 0 : addDecimals(this.rest, decimal(this.digits, this.scale));
  }
}

export function createDecimalSum(): DecimalSum {
  return new DecimalSum();
}
