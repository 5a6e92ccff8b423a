import type { NameTest } from "./tree.js";

/** A search along more siblings than this keeps its answer. */
export const LONG_SCAN = 64;

/** By the name, and the sibling that the search had reached. */
export type LongScans<H> = Map<NameTest, Map<H, H>>;

/** Each of many siblings may ask their parent for the same child, as `../total` does. Only the first has to search. */
export function scanOnce<H>(known: LongScans<H>, name: NameTest, from: H, scan: () => H): H {
  const answers = known.get(name) ?? new Map<H, H>();
  const found = answers.get(from) ?? scan();
  known.set(name, answers.set(from, found));
  return found;
}
