import type { Integer } from "../atomic/integer.js";

/** `value = from to to`, for a bare integer or double. */
export function isInRange(value: number | bigint, from: Integer | undefined, to: Integer | undefined): boolean {
  if (from === undefined || to === undefined || from > to) return false;
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return value >= from && value <= to;
  // A larger double equals each integer that rounds to it.
  return Number.isInteger(value) && value >= Number(from) && value <= Number(to);
}
