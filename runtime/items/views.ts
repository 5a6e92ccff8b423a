import { type Integer, normalizeInteger } from "../atomic/integer.js";
import { fail } from "../errors/errors.js";
import { checkSequenceLength } from "../limits/limits.js";
import type { Item } from "./item.js";
import { joinInRope, Rope } from "./rope.js";
import { EMPTY, isView, itemAt, type Sequence, type SequenceView } from "./sequence.js";

/** Up to this length, copying a plain array is cheaper than sharing a buffer. */
export const SHORT_LENGTH = 24;

/** Up to this length, a sequence that cannot grow in place is copied. */
const LONGEST_COPY = 96;

/** A buffer is abandoned once it holds this many times more items than the slice that would extend it. */
const WASTE_FACTOR = 4;

/** From this length on, a range stays unstored even with other items before or after it. */
const LONG_RANGE = 65536;

export function* iterate(view: SequenceView): Iterator<Item> {
  for (let index = 0; index < view.length; index++) yield view.at(index);
}

/** Consecutive integers, counting up (`step` 1) or down (-1). */
class Range implements SequenceView {
  readonly kind = "view";

  constructor(
    readonly first: Integer,
    readonly length: number,
    readonly step: number,
  ) {}

  at(index: number): Integer {
    if (typeof this.first === "number") {
      const value = this.first + index * this.step;
      if (Number.isSafeInteger(value)) return value;
    }
    return normalizeInteger(BigInt(this.first) + BigInt(index * this.step));
  }

  slice(start: number, end: number): Sequence {
    return start >= end ? EMPTY : new Range(this.at(start), end - start, this.step);
  }

  [Symbol.iterator](): Iterator<Item> {
    return iterate(this);
  }
}

/** Storage that grows at both ends and never changes an item: offset 0 is `back[0]`, and -1 is `front[0]`. */
interface Buffer {
  readonly front: Item[];
  readonly back: Item[];
}

class Slice implements SequenceView {
  readonly kind = "view";

  constructor(
    readonly front: readonly Item[],
    readonly back: readonly Item[],
    /** The same two arrays, unless they are borrowed from a plain sequence and so may not grow. */
    readonly buffer: Buffer | undefined,
    readonly start: number,
    readonly length: number,
    public certificate: SequenceView["certificate"],
  ) {}

  at(index: number): Item {
    const offset = this.start + index;
    return offset >= 0 ? this.back[offset] : this.front[-1 - offset];
  }

  slice(start: number, end: number): Sequence {
    if (end - start <= 1) return start < end ? [this.at(start)] : EMPTY;
    return new Slice(this.front, this.back, this.buffer, this.start + start, end - start, this.certificate);
  }

  [Symbol.iterator](): Iterator<Item> {
    return iterate(this);
  }
}

/** `from to to`, which is not stored. */
export function rangeSequence(from: Integer | undefined, to: Integer | undefined): Sequence {
  if (from === undefined || to === undefined || from > to) return EMPTY;
  const distance = typeof from === "number" && typeof to === "number" ? to - from : Number(BigInt(to) - BigInt(from));
  if (distance >= Number.MAX_SAFE_INTEGER) fail("XPDY0130", `the range ${from} to ${to} has 2^53 items or more`);
  return new Range(from, distance + 1, 1);
}

/** The items from index `start` up to `end`, in constant time. Indexes count from 0 and may be out of range. */
export function sliceSequence(sequence: Sequence, start: number, end: number): Sequence {
  const from = Math.max(start, 0);
  const to = Math.min(end, sequence.length);
  if (!(from < to)) return EMPTY;
  if (to - from === sequence.length) return sequence;
  if (isView(sequence) || to - from <= SHORT_LENGTH) return sequence.slice(from, to);
  return new Slice(EMPTY, sequence, undefined, from, to - from, undefined);
}

export function reverseSequence(sequence: Sequence): Sequence {
  const { length } = sequence;
  if (length <= 1) return sequence;
  if (sequence instanceof Range) return new Range(sequence.at(length - 1), length, -sequence.step);
  const items: Item[] = [];
  pushReversed(items, sequence);
  return items;
}

/**
 * `(left, right)`. Adding to either end of an earlier result takes amortized time in what is added. Anything else,
 * such as replacing an item, takes logarithmic time.
 */
export function concatSequences(left: Sequence, right: Sequence): Sequence {
  if (left.length === 0) return right;
  if (right.length === 0) return left;
  const length = left.length + right.length;
  if (!Number.isSafeInteger(length)) fail("XPDY0130", "a sequence has 2^53 items or more");
  checkSequenceLength(storedLength(left) + storedLength(right));
  if (length <= SHORT_LENGTH) return copyBoth(left, right);
  const isAppended = left.length >= right.length;
  const longer = isAppended ? left : right;
  const added = isAppended ? right : left;
  if (added instanceof Rope || storedLength(added) === 0) return joinInRope(left, right);
  const extended = isAppended ? extendBack(left, right) : extendFront(left, right);
  if (extended !== undefined) return extended;
  if (length <= LONGEST_COPY) return sliceOf({ front: [], back: copyBoth(left, right) }, 0, length);
  const rope = joinInRope(left, right);
  if (isView(longer)) rope.certificate = certificateAfter(longer, added);
  return rope;
}

/** How many of its items count towards the limit on a stored sequence. */
export function storedLength(sequence: Sequence): number {
  if (!isView(sequence)) return sequence.length;
  if (sequence instanceof Rope) return sequence.storedLength;
  return sequence instanceof Range && sequence.length >= LONG_RANGE ? 0 : sequence.length;
}

function sliceOf(buffer: Buffer, start: number, length: number, certificate?: Slice["certificate"]): Slice {
  return new Slice(buffer.front, buffer.back, buffer, start, length, certificate);
}

function certificateAfter({ certificate }: SequenceView, added: Sequence): Slice["certificate"] {
  return certificate?.covers(added) ? certificate : undefined;
}

function growableBuffer({ buffer, length }: Slice): Buffer | undefined {
  if (buffer === undefined) return undefined;
  return buffer.front.length + buffer.back.length <= WASTE_FACTOR * length ? buffer : undefined;
}

function extendBack(left: Sequence, right: Sequence): Slice | undefined {
  if (!(left instanceof Slice)) return undefined;
  const buffer = growableBuffer(left);
  if (buffer === undefined || left.start + left.length !== buffer.back.length) return undefined;
  for (let index = 0; index < right.length; index++) buffer.back.push(itemAt(right, index));
  return sliceOf(buffer, left.start, left.length + right.length, certificateAfter(left, right));
}

function extendFront(left: Sequence, right: Sequence): Slice | undefined {
  if (!(right instanceof Slice)) return undefined;
  const buffer = growableBuffer(right);
  if (buffer === undefined || right.start + buffer.front.length !== 0) return undefined;
  pushReversed(buffer.front, left);
  return sliceOf(buffer, right.start - left.length, left.length + right.length, certificateAfter(right, left));
}

function pushReversed(items: Item[], sequence: Sequence): void {
  for (let index = sequence.length - 1; index >= 0; index--) items.push(itemAt(sequence, index));
}

function copyBoth(left: Sequence, right: Sequence): Item[] {
  const items = new Array<Item>(left.length + right.length);
  copyInto(items, 0, left);
  copyInto(items, left.length, right);
  return items;
}

export function copyInto(items: Item[], start: number, sequence: Sequence): void {
  const { length } = sequence;
  if (isView(sequence)) for (let index = 0; index < length; index++) items[start + index] = sequence.at(index);
  else for (let index = 0; index < length; index++) items[start + index] = sequence[index];
}
