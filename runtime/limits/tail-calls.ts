import { fail } from "../errors/errors.js";

/** Tail calls take no stack, so nothing else would end a stylesheet that calls itself for ever. */
const MOST_TAIL_CALLS = 10_000_000;

export function checkTailCalls(count: number): void {
  if (count > MOST_TAIL_CALLS) fail("XPDY0130", "the recursion is endless, or more than 10,000,000 tail calls long");
}
