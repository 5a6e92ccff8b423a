import { fail } from "./errors.js";
import { noteAllocation } from "./heap-watch.js";

/** Bounds on what a running query may store. */
export interface QueryLimits {
  /** The most items in one stored sequence. A range is not stored. */
  readonly sequenceLength?: number;
  /** The most UTF-16 code units in a string that a query builds. */
  readonly stringLength?: number;
  /** How much of the free heap a run may fill, from 0 to 1. Only Node reports its heap. */
  readonly heapShare?: number;
}

/** The limits of the running query. Runs are synchronous, and each restores what it found. */
export const activeLimits = { sequenceLength: 10_000_000, stringLength: 2 ** 27 };

export function checkSequenceLength(length: number): void {
  noteAllocation(1);
  if (length > activeLimits.sequenceLength) {
    fail("XPDY0130", `a stored sequence exceeds ${activeLimits.sequenceLength} items (limits.sequenceLength)`);
  }
}

/** For a result that is at most a few times as long as its input, and so is safe to build before it is checked. */
export function limitString(text: string): string {
  checkStringLength(text.length);
  return text;
}

export function checkStringLength(length: number): void {
  noteAllocation(1 + (length >> 10));
  if (length > activeLimits.stringLength) {
    fail("XPDY0130", `a string exceeds ${activeLimits.stringLength} characters (limits.stringLength)`);
  }
}
