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
