import { append } from "../items/sequence.js";

/** The indexes of a window's first and last items. */
export interface Window {
  readonly start: number;
  readonly end: number;
}

/** The windows over `length` items, by XQuery 3.1 §3.12.4. Without `ends`, each runs up to the next one's start. */
export function findWindows(
  length: number,
  isSliding: boolean,
  onlyEnd: boolean,
  starts: (start: number) => boolean,
  ends: ((start: number, end: number) => boolean) | undefined,
): Window[] {
  const windows: Window[] = [];
  const nextStart = (from: number): number => {
    let index = from;
    while (index < length && !starts(index)) index++;
    return index;
  };
  let start = nextStart(0);
  while (start < length) {
    if (ends === undefined) {
      const following = nextStart(start + 1);
      append(windows, { start, end: following - 1 });
      start = following;
      continue;
    }
    let end = start;
    while (end < length && !ends(start, end)) end++;
    if (end < length || !onlyEnd) append(windows, { start, end: Math.min(end, length - 1) });
    start = nextStart(isSliding ? start + 1 : end + 1);
  }
  return windows;
}
