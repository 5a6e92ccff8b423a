import { fail } from "../errors/errors.js";
import type { Atomic } from "./atomic.js";
import { readPlainNumber } from "./plain-number.js";

export class Double {
  readonly kind = "double";
  readonly type = "double";

  constructor(readonly value: number) {}

  toString(): string {
    return doubleToString(this.value);
  }
}

/** The value is always one that single precision can hold. */
export class Float {
  readonly kind = "float";
  readonly type = "float";

  constructor(readonly value: number) {}

  toString(): string {
    return floatToString(this.value);
  }
}

export const boxDouble = (value: number): Double => new Double(value);

export const boxFloat = (value: number): Float => new Float(Math.fround(value));

const FLOATING_POINT = /^[ \t\r\n]*(?:[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|INF)|NaN)[ \t\r\n]*$/;

/** `undefined` if the text is not in the lexical space of xs:double. */
export const readDouble = (text: string): number | undefined => {
  const plain = readPlainNumber(text, 0, text.length);
  if (!Number.isNaN(plain)) return plain;
  return FLOATING_POINT.test(text) ? Number(text.replace("INF", "Infinity")) : undefined;
};

export const parseDouble = (text: string): number =>
  readDouble(text) ?? fail("FORG0001", `cannot convert "${text.slice(0, 60)}" to xs:double`);

export function doubleToString(value: number): string {
  const magnitude = Math.abs(value);
  if (magnitude >= 1e-6 && magnitude < 1e6) return String(value);
  if (value === 0) return 1 / value < 0 ? "-0" : "0";
  if (magnitude === Infinity) return value < 0 ? "-INF" : "INF";
  if (Number.isNaN(value)) return "NaN";
  const [mantissa, exponent] = value.toExponential().split("e");
  return `${mantissa}${mantissa.includes(".") ? "" : ".0"}E${Number(exponent)}`;
}

/** The double with the fewest decimal digits that rounds to this float. */
export function shortestFloat(value: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  for (let precision = 1; precision < 9; precision++) {
    const candidate = Number(value.toPrecision(precision));
    if (Math.fround(candidate) === value) return candidate;
  }
  return Number(value.toPrecision(9));
}

export const floatToString = (value: number): string => doubleToString(shortestFloat(value));

export const isDouble = (value: Atomic): value is Double => typeof value === "object" && value.kind === "double";
