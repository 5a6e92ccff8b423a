// The compile option `numbers: "exact"`.
import type { Atomic } from "../atomic/atomic.js";
import { type Decimal, decimal, shiftLeft, shortestDecimal } from "../atomic/decimal.js";
import { Double } from "../atomic/floating.js";
import { normalizeInteger } from "../atomic/integer.js";
import type { NumberReader } from "../run/context.js";

/** A short text such as 1e999999999 must not become a billion digits. No double is that large or small either. */
const MOST_EXPONENT = 400;

function wholeAsInteger(value: Decimal): Atomic {
  return value.scale === 0 ? value.unscaled : value;
}

function ofNumber(value: number): Atomic {
  if (Number.isSafeInteger(value)) return value + 0;
  return Number.isFinite(value) ? wholeAsInteger(shortestDecimal(value)) : new Double(value);
}

function ofJson(lexical: string): Atomic {
  const [mantissa, exponent = "0"] = lexical.split(/e/i);
  if (Math.abs(Number(exponent)) > MOST_EXPONENT) return new Double(Number(lexical));
  const [whole, fraction = ""] = mantissa.split(".");
  const digits = normalizeInteger(BigInt(whole + fraction));
  const scale = fraction.length - Number(exponent);
  return scale < 0 ? shiftLeft(digits, -scale) : wholeAsInteger(decimal(digits, scale));
}

export const EXACT_NUMBERS: NumberReader = { ofNumber, ofJson };
