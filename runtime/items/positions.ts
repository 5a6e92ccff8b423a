import type { Numeric } from "../atomic/atomic.js";
import type { Integer } from "../atomic/integer.js";
import { EMPTY, type Sequence } from "./sequence.js";
import { sliceSequence } from "./views.js";

/** The items at the positions from `first` to `last`, counted from 1; none if either is absent. */
export function sliceByPositions(sequence: Sequence, first: Integer | undefined, last: Integer | undefined): Sequence {
  if (first === undefined || last === undefined) return EMPTY;
  const start = Math.max(Number(first) - 1, 0);
  const end = Math.min(Number(last), sequence.length);
  return start < end ? sliceSequence(sequence, start, end) : EMPTY;
}

/** The integer that a number equals, if there is one that could be a position. */
export function wholePosition(number: Numeric | undefined): Integer | undefined {
  if (typeof number !== "object") return number;
  if (number.kind === "decimal") return number.scale === 0 ? number.unscaled : undefined;
  const { value } = number;
  return value >= 1 && Number.isSafeInteger(value) ? value : undefined;
}
