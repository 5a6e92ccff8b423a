import type { Atomic } from "../atomic/atomic.js";
import { atomizeSequence, typedValue } from "./atomize.js";
import { type Item, isAtomic } from "./item.js";
import { firstItem, isSequence, itemAt, type Sequence } from "./sequence.js";

/** What a lookup gives: nothing, a sequence, or one item that needs no sequence around it. */
export type Loose = Item | Sequence | undefined;

export function looseFirst(value: Loose): Item | undefined {
  return value !== undefined && isSequence(value) ? firstItem(value) : value;
}

/** The item at an index from 0, if the sequence is that long. */
export function itemIfAny(sequence: Sequence, index: number): Item | undefined {
  return index < sequence.length ? itemAt(sequence, index) : undefined;
}

/** Only an array gives other than one value. */
export function atomizeItem(item: Item): Atomic | Atomic[] {
  if (isAtomic(item)) return item;
  return item.kind === "node" ? typedValue(item.tree, item.handle) : atomizeSequence([item]);
}
