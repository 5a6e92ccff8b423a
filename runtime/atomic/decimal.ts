import { fail } from "../errors/errors.js";
import { HYPHEN, NINE, PLUS, POINT, ZERO } from "../text/characters.js";
import type { DecimalValue } from "./atomic.js";
import { bareInteger, type Integer, normalizeInteger } from "./integer.js";
import { numericToDouble } from "./numeric.js";
import { trimWhitespace } from "./whitespace.js";

/**
 * An xs:decimal that is not labelled as an integer: `unscaled / 10^scale`. The scale is never negative and as small
 * as it can be, so equal values have equal fields, and a whole value has a scale of 0. Make one with `decimal`.
 */
export class Decimal {
  readonly kind = "decimal";
  readonly type = "decimal";

  constructor(
    readonly unscaled: Integer,
    readonly scale: number,
  ) {}

  toString(): string {
    if (this.scale === 0) return String(this.unscaled);
    const isNegative = this.unscaled < 0;
    const digits = String(isNegative ? -this.unscaled : this.unscaled).padStart(this.scale + 1, "0");
    return `${isNegative ? "-" : ""}${digits.slice(0, -this.scale)}.${digits.slice(-this.scale)}`;
  }

  toJSON(): string {
    return this.toString();
  }

  /** The nearest double. As a method, it is in no bundle that makes no decimal. */
  toDouble(): number {
    const { unscaled, scale } = this;
    if (typeof unscaled === "number" && scale <= 22) return unscaled / POWERS_OF_TEN[scale];
    return Number(`${unscaled}e-${scale}`);
  }
}

/** Every power of ten that a double holds exactly. */
export const POWERS_OF_TEN: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

function bigPowerOfTen(exponent: number): bigint {
  return exponent <= 22 ? BigInt(POWERS_OF_TEN[exponent]) : 10n ** BigInt(exponent);
}

/** `value × 10^places`, for places that are not negative. */
export function shiftLeft(value: Integer, places: number): Integer {
  if (places === 0) return value;
  if (typeof value === "number" && places <= 15) {
    const shifted = value * POWERS_OF_TEN[places];
    if (Math.abs(shifted) <= Number.MAX_SAFE_INTEGER) return shifted;
  }
  return normalizeInteger(BigInt(value) * bigPowerOfTen(places));
}

/** `unscaled / 10^scale`, for a scale that is not negative. */
export function decimal(unscaled: Integer, scale: number): Decimal {
  if (typeof unscaled !== "number") return bigDecimal(unscaled, scale);
  if (unscaled === 0) return new Decimal(0, 0);
  let digits = unscaled;
  let places = scale;
  // A tenth of a safe integer never rounds to a whole number, and dividing is quicker than `%`.
  while (places > 0 && Number.isInteger(digits / 10)) {
    digits /= 10;
    places--;
  }
  return new Decimal(digits, places);
}

function bigDecimal(unscaled: bigint, scale: number): Decimal {
  if (unscaled === 0n) return new Decimal(0, 0);
  if (scale === 0 || unscaled % 10n !== 0n) return new Decimal(normalizeInteger(unscaled), scale);
  const digits = String(unscaled);
  let zeros = 1;
  while (zeros < scale && digits[digits.length - 1 - zeros] === "0") zeros++;
  return new Decimal(normalizeInteger(unscaled / bigPowerOfTen(zeros)), scale - zeros);
}

export function unscaledOf(value: DecimalValue): Integer {
  return typeof value === "object" && value.kind === "decimal" ? value.unscaled : bareInteger(value);
}

export function scaleOf(value: DecimalValue): number {
  return typeof value === "object" && value.kind === "decimal" ? value.scale : 0;
}

export function toDecimal(value: DecimalValue): Decimal {
  return typeof value === "object" && value.kind === "decimal" ? value : new Decimal(bareInteger(value), 0);
}

/** Negative, zero or positive. */
export function compareDecimals(left: DecimalValue, right: DecimalValue): number {
  const difference = scaleOf(left) - scaleOf(right);
  let a = unscaledOf(left);
  let b = unscaledOf(right);
  if (difference < 0) a = shiftLeft(a, -difference);
  else if (difference > 0) b = shiftLeft(b, difference);
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

/** The nearest double. */
export function decimalToDouble(value: DecimalValue): number {
  return numericToDouble(value);
}

/** The decimal that a finite double prints as: 0.1e0 gives 0.1. */
export function shortestDecimal(value: number): Decimal {
  if (Number.isSafeInteger(value)) return decimal(value, 0);
  const [mantissa, exponent] = value.toExponential().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  const unscaled = normalizeInteger(BigInt(whole + fraction));
  const scale = fraction.length - Number(exponent);
  return scale < 0 ? decimal(shiftLeft(unscaled, -scale), 0) : decimal(unscaled, scale);
}

/** The very value of a finite double: 0.1e0 gives 0.1000000000000000055511151231257827021181583404541015625. */
export function exactDecimal(value: number): Decimal {
  let whole = value;
  let doublings = 0;
  for (; !Number.isInteger(whole); doublings++) whole *= 2;
  return decimal(BigInt(whole) * 5n ** BigInt(doublings), doublings);
}

/** `undefined` if the text is not in the lexical space of xs:decimal. */
export function readDecimal(lexical: string): Decimal | undefined {
  const text = trimWhitespace(lexical);
  return readDecimalAt(text, 0, text.length);
}

/** The same for a range of a text, which may have no whitespace around its digits. */
export function readDecimalAt(text: string, start: number, stop: number): Decimal | undefined {
  let unscaled = 0;
  let point = -1;
  let sign = 0;
  let code = 0;
  for (let index = start; index < stop; index++) {
    code = text.charCodeAt(index);
    if (code >= ZERO && code <= NINE) unscaled = unscaled * 10 + (code - ZERO);
    else if (code === POINT && point < 0) point = index;
    else if (index === start && (code === HYPHEN || code === PLUS)) sign = code;
    else return undefined;
  }
  const digitCount = stop - start - (point < 0 ? 0 : 1) - (sign === 0 ? 0 : 1);
  if (digitCount === 0) return undefined;
  const scale = point < 0 ? 0 : stop - point - 1;
  if (digitCount > 15) return longDecimal(text.slice(start, stop), scale);
  if (sign === HYPHEN) unscaled = 0 - unscaled;
  // The last digit tells sooner than a division whether the scale is as small as it can be.
  return code === ZERO ? decimal(unscaled, scale) : new Decimal(unscaled, scale);
}

function longDecimal(lexical: string, scale: number): Decimal {
  return bigDecimal(BigInt(lexical.replace(".", "")), scale);
}

export function parseDecimal(text: string): Decimal {
  return readDecimal(text) ?? fail("FORG0001", `cannot convert "${text.slice(0, 60)}" to xs:decimal`);
}
