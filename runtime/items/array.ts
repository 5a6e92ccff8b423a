import type { Integer } from "../atomic/integer.js";
import { fail } from "../errors.js";
import { checkSequenceLength } from "../limits.js";
import { type Compact, compact } from "./compact.js";
import type { ArrayItem, Item } from "./item.js";
import { type Sequence, toArray, toSequence } from "./sequence.js";

/** A buffer is abandoned once it holds this many times more members than the array that would extend it. */
const WASTE_FACTOR = 4;

/** A run of members in a buffer that other arrays may share. The buffer only ever grows at its end. */
class StoredArray implements ArrayItem {
  readonly kind = "array";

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

/** The members from index `start` up to `end`, both in range. */
export function sliceArray(array: ArrayItem, start: number, end: number): ArrayItem {
  if (array instanceof StoredArray) return new StoredArray(array.buffer, array.start + start, end - start);
  return adoptMembers(copyMembers(array, start, end));
}

function canGrow(array: ArrayItem): array is StoredArray {
  if (!(array instanceof StoredArray)) return false;
  const { buffer, start, size } = array;
  return start + size === buffer.length && buffer.length <= WASTE_FACTOR * size;
}

export function appendMember(array: ArrayItem, member: Compact): ArrayItem {
  const size = array.size + 1;
  checkSequenceLength(size);
  if (canGrow(array)) {
    array.buffer.push(member);
    return new StoredArray(array.buffer, array.start, size);
  }
  const members = copyMembers(array);
  members.push(member);
  return adoptMembers(members);
}

export function failPosition(array: ArrayItem, position: Integer): never {
  return fail("FOAY0001", `position ${position} is out of range in an array of size ${array.size}`);
}

/** The index, from 0, of the member at a position from 1. */
export function memberIndex(array: ArrayItem, position: Integer): number {
  if (typeof position === "number" && position >= 1 && position <= array.size) return position - 1;
  return failPosition(array, position);
}
