import type { Integer } from "../atomic/integer.js";
import { fail } from "../errors/errors.js";
import { effectiveBoolean } from "../items/boolean-value.js";
import type { Item } from "../items/item.js";
import { firstItem, itemAt, type Sequence } from "../items/sequence.js";
import { concatSequences, sliceSequence } from "../items/views.js";

export function alwaysTrue(): boolean {
  return true;
}

export function alwaysFalse(): boolean {
  return false;
}

export function not(input: Sequence): boolean {
  return !effectiveBoolean(input);
}

export function count(input: Sequence): number {
  return input.length;
}

export function exists(input: Sequence): boolean {
  return input.length > 0;
}

export function empty(input: Sequence): boolean {
  return input.length === 0;
}

export function tail(input: Sequence): Sequence {
  return sliceSequence(input, 1, input.length);
}

export function unordered(input: Sequence): Sequence {
  return input;
}

export function subsequenceFrom(input: Sequence, start: number): Sequence {
  return sliceSequence(input, Math.round(start) - 1, input.length);
}

export function subsequence(input: Sequence, start: number, length: number): Sequence {
  const index = Math.round(start) - 1;
  return sliceSequence(input, index, index + Math.round(length));
}

export function insertBefore(input: Sequence, position: Integer, inserted: Sequence): Sequence {
  const index = Number(position) - 1;
  const front = concatSequences(sliceSequence(input, 0, index), inserted);
  return concatSequences(front, sliceSequence(input, index, input.length));
}

export function removeAt(input: Sequence, position: Integer): Sequence {
  const index = Number(position) - 1;
  return concatSequences(sliceSequence(input, 0, index), sliceSequence(input, index + 1, input.length));
}

export function zeroOrOne(input: Sequence): Item | undefined {
  if (input.length > 1) fail("FORG0003", "zero-or-one() was given more than one item");
  return firstItem(input);
}

export function oneOrMore(input: Sequence): Sequence {
  if (input.length === 0) fail("FORG0004", "one-or-more() was given an empty sequence");
  return input;
}

export function exactlyOne(input: Sequence): Item {
  if (input.length === 1) return itemAt(input, 0);
  return fail("FORG0005", `exactly-one() was given ${input.length === 0 ? "an empty sequence" : "more than one item"}`);
}
