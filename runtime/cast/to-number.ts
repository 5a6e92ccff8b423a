import type { Atomic } from "../atomic/atomic.js";
import { readDouble } from "../atomic/floating.js";
import { isNumeric, numericToDouble } from "../atomic/numeric.js";

function textToNumber(text: string): number {
  return readDouble(text) ?? Number.NaN;
}

/** `fn:number`. */
export function numberOf(value: Atomic | undefined): number {
  if (value === undefined) return Number.NaN;
  if (typeof value === "string") return textToNumber(value);
  if (typeof value === "boolean") return value ? 1 : 0;
  if (isNumeric(value)) return numericToDouble(value);
  return value.kind === "typedString" && value.type !== "anyURI" ? textToNumber(value.value) : Number.NaN;
}
