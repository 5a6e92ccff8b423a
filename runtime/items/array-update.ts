import { checkSequenceLength } from "../limits/limits.js";
import { adoptMembers, copyMembers, StoredArray } from "./array.js";
import type { Compact } from "./compact.js";
import type { ArrayItem } from "./item.js";
import { type Sequence, toSequence } from "./sequence.js";
import { type Trie, trieGet, trieSet } from "./trie.js";

/** Up to this size, a copy is the cheapest update. */
const SHORT_SIZE = 128;

/** Storage is abandoned once it holds this many times more members than the array that uses it. */
const WASTE_FACTOR = 4;

/** A run of another array's members, some of them replaced, and perhaps more after its end. */
class PatchedArray implements ArrayItem {
  readonly kind = "array";
  certificate: ArrayItem["certificate"] = undefined;

  constructor(
    readonly base: ArrayItem,
    /** Keyed by the index in `base`. */
    readonly patches: Trie<Compact>,
    readonly start: number,
    readonly size: number,
  ) {}

  member(index: number): Sequence {
    return toSequence(this.lookup(index));
  }

  lookup(index: number): Compact | undefined {
    return trieGet(this.patches, this.start + index) ?? this.base.lookup(this.start + index);
  }
}

/** The members from index `start` up to `end`, both in range. */
export function sliceArray(array: ArrayItem, start: number, end: number): ArrayItem {
  const result = sliced(array, start, end);
  result.certificate = array.certificate;
  return result;
}

export function putMember(array: ArrayItem, index: number, member: Compact): ArrayItem {
  return certified(withMember(array, index, member), array, member);
}

export function appendMember(array: ArrayItem, member: Compact): ArrayItem {
  return certified(extended(array, member), array, member);
}

function certified(result: ArrayItem, { certificate }: ArrayItem, member: Compact): ArrayItem {
  if (certificate?.covers(toSequence(member))) result.certificate = certificate;
  return result;
}

function sliced(array: ArrayItem, start: number, end: number): ArrayItem {
  const size = end - start;
  if (array instanceof StoredArray) return new StoredArray(array.buffer, array.start + start, size);
  if (size <= SHORT_SIZE) return adoptMembers(copyMembers(array, start, end));
  if (!(array instanceof PatchedArray)) return new PatchedArray(array, undefined, start, size);
  if (array.start > WASTE_FACTOR * size) return adoptMembers(copyMembers(array, start, end));
  return new PatchedArray(array.base, array.patches, array.start + start, size);
}

/** The index is in range, or just past the end. */
function withMember(array: ArrayItem, index: number, member: Compact): ArrayItem {
  if (array.size <= SHORT_SIZE) return putInCopy(array, index, member);
  const size = Math.max(array.size, index + 1);
  if (!(array instanceof PatchedArray)) return new PatchedArray(array, trieSet(undefined, index, member), 0, size);
  return new PatchedArray(array.base, trieSet(array.patches, array.start + index, member), array.start, size);
}

function putInCopy(array: ArrayItem, index: number, member: Compact): ArrayItem {
  const members = copyMembers(array);
  members[index] = member;
  return adoptMembers(members);
}

function extended(array: ArrayItem, member: Compact): ArrayItem {
  const { size } = array;
  checkSequenceLength(size + 1);
  const endsBuffer = array instanceof StoredArray && array.start + size === array.buffer.length;
  if (!endsBuffer) return withMember(array, size, member);
  if (array.buffer.length > WASTE_FACTOR * size) return putInCopy(array, size, member);
  array.buffer.push(member);
  return new StoredArray(array.buffer, array.start, size + 1);
}
