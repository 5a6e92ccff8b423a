import { checkSequenceLength } from "../limits/limits.js";
import type { Item } from "./item.js";
import { EMPTY, type Sequence } from "./sequence.js";
import { concatSequences, copyInto, SHORT_LENGTH } from "./views.js";

/** `(a, b, c, …)`. Each run of short parts is copied once, and the long parts are shared. */
export function joinSequences(parts: readonly Sequence[]): Sequence {
  let joined: Sequence = EMPTY;
  let start = 0;
  let length = 0;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    if (part.length <= SHORT_LENGTH) {
      length += part.length;
      continue;
    }
    joined = concatSequences(concatSequences(joined, copyParts(parts, start, index, length)), part);
    start = index + 1;
    length = 0;
  }
  return concatSequences(joined, copyParts(parts, start, parts.length, length));
}

function copyParts(parts: readonly Sequence[], start: number, end: number, length: number): Sequence {
  if (length === 0) return EMPTY;
  if (end === start + 1) return parts[start];
  checkSequenceLength(length);
  const items = new Array<Item>(length);
  let next = 0;
  for (let index = start; index < end; index++) {
    copyInto(items, next, parts[index]);
    next += parts[index].length;
  }
  return items;
}
