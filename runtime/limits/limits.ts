import { fail } from "../errors/errors.js";
import { activeRun } from "./active-run.js";
import { noteAllocation } from "./heap-watch.js";

export function mostItems(): number {
  return activeRun.limits.sequenceLength ?? 10_000_000;
}

export function mostCharacters(): number {
  return activeRun.limits.stringLength ?? 2 ** 27;
}

export function checkSequenceLength(length: number): void {
  noteAllocation(1);
  checkItemCount(length);
}

/** For items that take no memory of their own, so that the heap needs no watching. */
export function checkItemCount(length: number): void {
  if (length > mostItems()) {
    fail("XPDY0130", `a stored sequence exceeds ${mostItems()} items (limits.sequenceLength)`);
  }
}

/** For a result that is at most a few times as long as its input, and so is safe to build before it is checked. */
export function limitString(text: string): string {
  checkStringLength(text.length);
  return text;
}

export function checkStringLength(length: number): void {
  noteAllocation(1 + (length >> 10));
  if (length > mostCharacters()) {
    fail("XPDY0130", `a string exceeds ${mostCharacters()} characters (limits.stringLength)`);
  }
}
