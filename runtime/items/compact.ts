import type { Item } from "./item.js";
import { EMPTY, isSequence, itemAt, type Sequence } from "./sequence.js";

/** A sequence as maps and arrays keep it: a single item stands for itself. */
export type Compact = Item | Sequence;

export function compactSequence(sequence: Sequence): Compact {
  return sequence.length === 1 ? itemAt(sequence, 0) : sequence;
}

export function compact(value: Item | Sequence | undefined): Compact {
  if (value === undefined) return EMPTY;
  return isSequence(value) ? compactSequence(value) : value;
}
