import { checkSequenceLength } from "../limits/limits.js";
import type { SequenceType } from "../types/sequence-type.js";
import type { Certificate } from "./certificate.js";
import type { Item } from "./item.js";

/** A stored sequence: an array that nobody changes any more, or a view (a range, or a slice of a shared buffer). */
export type Sequence = readonly Item[] | SequenceView;

export interface SequenceView extends Iterable<Item> {
  readonly kind: "view";
  readonly length: number;
  /** The item at an index from 0, which must be in range. */
  at(index: number): Item;
  /** The items from `start` up to `end`, both in range, in constant time. */
  slice(start: number, end: number): Sequence;
  /** Speaks of the items, not of their number. */
  certificate?: Certificate<SequenceType, [items: Sequence]>;
}

export const EMPTY: readonly never[] = [];

export function isView(sequence: Sequence): sequence is SequenceView {
  return !Array.isArray(sequence);
}

/** The item at an index from 0, which must be in range. */
export function itemAt(sequence: Sequence, index: number): Item {
  return isView(sequence) ? sequence.at(index) : sequence[index];
}

export function firstItem(sequence: Sequence): Item | undefined {
  return sequence.length === 0 ? undefined : itemAt(sequence, 0);
}

export function toArray(sequence: Sequence): readonly Item[] {
  if (!isView(sequence)) return sequence;
  checkSequenceLength(sequence.length);
  const items: Item[] = [];
  for (let index = 0; index < sequence.length; index++) items.push(sequence.at(index));
  return items;
}

/** Adds to a sequence that is still being built. */
export function append<T>(items: T[], item: T): void {
  checkSequenceLength(items.push(item));
}

export function appendAll(items: Item[], sequence: Sequence): void {
  checkSequenceLength(items.length + sequence.length);
  for (let index = 0; index < sequence.length; index++) items.push(itemAt(sequence, index));
}

export function optionalSequence(item: Item | undefined): Sequence {
  return item === undefined ? EMPTY : [item];
}

/** Tells apart the results of `MapItem.lookup` and `ArrayItem.lookup`. */
export function isSequence(value: Item | Sequence): value is Sequence {
  return typeof value === "object" && (isArray(value) || value.kind === "view");
}

/** `Array.isArray`, which TypeScript does not take to rule out a read-only array. */
const isArray: (value: Item | Sequence) => value is readonly Item[] = Array.isArray;

export function toSequence(value: Item | Sequence | undefined): Sequence {
  if (value === undefined) return EMPTY;
  return isSequence(value) ? value : [value];
}
