import type { Integer } from "../atomic/integer.js";
import { fail } from "../errors/errors.js";
import { adoptMembers, copyMembers, failPosition, memberIndex } from "../items/array.js";
import { appendMember, putMember, sliceArray } from "../items/array-update.js";
import { compact, compactSequence } from "../items/compact.js";
import type { ArrayItem } from "../items/item.js";
import type { Sequence } from "../items/sequence.js";
import { checkSequenceLength } from "../limits/limits.js";

/** As `memberIndex`, but the position may be just past the end. */
function boundaryIndex(array: ArrayItem, position: Integer): number {
  return position === array.size + 1 ? array.size : memberIndex(array, position);
}

export function arraySize(array: ArrayItem): number {
  return array.size;
}

export function arrayGet(array: ArrayItem, position: Integer): Sequence {
  return array.member(memberIndex(array, position));
}

export function arrayHead(array: ArrayItem): Sequence {
  return arrayGet(array, 1);
}

export function arrayTail(array: ArrayItem): ArrayItem {
  if (array.size === 0) fail("FOAY0001", "an empty array has no tail");
  return sliceArray(array, 1, array.size);
}

export function arrayPut(array: ArrayItem, position: Integer, member: Sequence): ArrayItem {
  return putMember(array, memberIndex(array, position), compactSequence(member));
}

export function arrayAppend(array: ArrayItem, member: Sequence): ArrayItem {
  return appendMember(array, compactSequence(member));
}

export function arraySubarray(array: ArrayItem, start: Integer, length?: Integer): ArrayItem {
  const index = boundaryIndex(array, start);
  if (length === undefined) return sliceArray(array, index, array.size);
  if (length < 0) fail("FOAY0002", `the length of a subarray cannot be ${length}`);
  if (length > array.size - index) failPosition(array, BigInt(index) + BigInt(length));
  return sliceArray(array, index, index + Number(length));
}

export function arrayRemove(array: ArrayItem, positions: readonly Integer[]): ArrayItem {
  const removed = new Set(positions.map((position) => memberIndex(array, position)));
  if (removed.size === 1 && removed.has(0)) return sliceArray(array, 1, array.size);
  if (removed.size === 1 && removed.has(array.size - 1)) return sliceArray(array, 0, array.size - 1);
  return adoptMembers(copyMembers(array).filter((_, index) => !removed.has(index)));
}

export function arrayInsertBefore(array: ArrayItem, position: Integer, member: Sequence): ArrayItem {
  const index = boundaryIndex(array, position);
  if (index === array.size) return arrayAppend(array, member);
  checkSequenceLength(array.size + 1);
  const members = copyMembers(array);
  members.splice(index, 0, compactSequence(member));
  return adoptMembers(members);
}

export function arrayReverse(array: ArrayItem): ArrayItem {
  return adoptMembers(copyMembers(array).reverse());
}

/** Appends to the first array, so that joining onto a growing array is not quadratic. */
export function arrayJoin(arrays: readonly ArrayItem[]): ArrayItem {
  let joined = arrays[0] ?? adoptMembers([]);
  for (const array of arrays.slice(1)) {
    for (let index = 0; index < array.size; index++) joined = appendMember(joined, compact(array.lookup(index)));
  }
  return joined;
}
