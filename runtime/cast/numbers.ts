import type { DecimalValue } from "../atomic/atomic.js";
import { type Decimal, exactDecimal, scaleOf, shiftLeft, unscaledOf } from "../atomic/decimal.js";
import { doubleToString, readDouble } from "../atomic/floating.js";
import { type Integer, normalizeInteger } from "../atomic/integer.js";
import { trimWhitespace } from "../atomic/whitespace.js";
import { fail } from "../errors/errors.js";
import { failInvalid } from "./invalid.js";

/** `undefined` if the text is not in the lexical space of xs:integer. */
export function readInteger(text: string): Integer | undefined {
  return readDigitsAt(text, 0, text.length) ?? readAnyInteger(text);
}

/** A range of a text that is a few digits and nothing else; otherwise `undefined`. */
export function readDigitsAt(text: string, start: number, stop: number): number | undefined {
  if (start === stop || stop - start > 15) return undefined;
  let value = 0;
  for (let index = start; index < stop; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return value;
}

function readAnyInteger(lexical: string): Integer | undefined {
  const text = trimWhitespace(lexical);
  if (!/^[+-]?\d+$/.test(text)) return undefined;
  return text.length > 15 ? normalizeInteger(BigInt(text)) : Number(text) + 0;
}

export function parseInteger(text: string): Integer {
  return readInteger(text) ?? failInvalid(text, "integer");
}

export function parseSingle(text: string): number {
  return Math.fround(readDouble(text) ?? failInvalid(text, "float"));
}

export function readBoolean(lexical: string): boolean | undefined {
  const text = trimWhitespace(lexical);
  if (text === "true" || text === "1") return true;
  return text === "false" || text === "0" ? false : undefined;
}

export function parseBoolean(text: string): boolean {
  return readBoolean(text) ?? failInvalid(text, "boolean");
}

function checkFinite(value: number, target: string): number {
  return Number.isFinite(value) ? value : fail("FOCA0002", `cannot convert ${doubleToString(value)} to xs:${target}`);
}

export function truncateDouble(value: number): Integer {
  const whole = Math.trunc(value) + 0;
  return Number.isSafeInteger(whole) ? whole : BigInt(checkFinite(whole, "integer"));
}

export function truncateDecimal(value: DecimalValue): Integer {
  const unscaled = unscaledOf(value);
  const unit = shiftLeft(1, scaleOf(value));
  if (typeof unscaled === "number" && typeof unit === "number") return Math.trunc(unscaled / unit) + 0;
  return normalizeInteger(BigInt(unscaled) / BigInt(unit));
}

export function doubleToDecimal(value: number): Decimal {
  return exactDecimal(checkFinite(value, "decimal"));
}

export function integerToDouble(value: Integer): number {
  return Number(value);
}

export function doubleToFloat(value: number): number {
  return Math.fround(value);
}
