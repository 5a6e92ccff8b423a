import type { Atomic } from "../atomic/atomic.js";
import { readDouble } from "../atomic/floating.js";
import { isNumeric, numericToDouble } from "../atomic/numeric.js";
import { readPlainNumber } from "../atomic/plain-number.js";

function textToNumber(text: string): number {
  return readDouble(text) ?? Number.NaN;
}

export function rangeToNumber(text: string, start: number, stop: number): number {
  const plain = readPlainNumber(text, start, stop);
  return Number.isNaN(plain) ? textToNumber(text.substring(start, stop)) : plain;
}

/** `fn:number`. */
export function numberOf(value: Atomic | undefined): number {
  if (value === undefined) return Number.NaN;
  if (typeof value === "string") return textToNumber(value);
  if (typeof value === "boolean") return value ? 1 : 0;
  if (isNumeric(value)) return numericToDouble(value);
  return value.kind === "typedString" && value.type !== "anyURI" ? textToNumber(value.value) : Number.NaN;
}
