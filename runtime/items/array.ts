import type { Integer } from "../atomic/integer.js";
import { fail } from "../errors/errors.js";
import { noteAllocation } from "../limits/heap-watch.js";
import { type Compact, compact } from "./compact.js";
import type { ArrayItem, Item } from "./item.js";
import { type Sequence, toArray, toSequence } from "./sequence.js";

/** A run of members in a buffer that other arrays may share. The buffer only ever grows at its end. */
export class StoredArray implements ArrayItem {
  readonly kind = "array";
  certificate: ArrayItem["certificate"] = undefined;

  constructor(
    readonly buffer: Compact[],
    readonly start: number,
    readonly size: number,
  ) {}

  member(index: number): Sequence {
    return toSequence(this.buffer[this.start + index]);
  }

  lookup(index: number): Compact {
    return this.buffer[this.start + index];
  }
}

/** Takes the JavaScript array over: the caller must not use it again. */
export function adoptMembers(members: Compact[]): ArrayItem {
  noteAllocation(1 + (members.length >> 4));
  return new StoredArray(members, 0, members.length);
}

/** `[a, b]`. */
export function createArray(members: readonly (Item | Sequence | undefined)[]): ArrayItem {
  return adoptMembers(members.map(compact));
}

/** `array { a }`. */
export function arrayOfItems(sequence: Sequence): ArrayItem {
  return adoptMembers(toArray(sequence).slice());
}

/** A copy of the members from index `start` up to `end`. */
export function copyMembers(array: ArrayItem, start = 0, end = array.size): Compact[] {
  if (array instanceof StoredArray) return array.buffer.slice(array.start + start, array.start + end);
  const members: Compact[] = [];
  for (let index = start; index < end; index++) members.push(compact(array.lookup(index)));
  return members;
}

export function failPosition(array: ArrayItem, position: Integer): never {
  return fail("FOAY0001", `position ${position} is out of range in an array of size ${array.size}`);
}

/** The index, from 0, of the member at a position from 1. */
export function memberIndex(array: ArrayItem, position: Integer): number {
  if (typeof position === "number" && position >= 1 && position <= array.size) return position - 1;
  return failPosition(array, position);
}
