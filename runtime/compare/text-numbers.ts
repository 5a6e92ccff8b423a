// Numbers distinct texts from 0. Each comes as a range of a longer text, so that looking one up makes no string.
import { append } from "../items/sequence.js";
import { IntegerList } from "./integer-list.js";
import { hashText } from "./text-hash.js";

export const UNKNOWN_TEXT = -1;

export class TextNumbers {
  /** By number. */
  readonly texts: string[] = [];
  readonly hashes = new IntegerList();
  /** A hash table of numbers plus one. At most half of it is used. */
  slots = new IntegerList(16);
}

export function findText(text: string, start: number, stop: number, numbers: TextNumbers): number {
  return numbers.slots.get(slotOf(numbers, hashText(text, start, stop), text, start, stop)) - 1;
}

export function numberText(text: string, start: number, stop: number, numbers: TextNumbers): number {
  const { slots, texts, hashes } = numbers;
  const hash = hashText(text, start, stop);
  const slot = slotOf(numbers, hash, text, start, stop);
  if (slots.get(slot) > 0) return slots.get(slot) - 1;
  append(texts, text.substring(start, stop));
  hashes.push(hash);
  slots.set(slot, texts.length);
  if (texts.length * 2 > slots.length) numbers.slots = slotsFor(hashes, slots.length * 4);
  return texts.length - 1;
}

/** The slot that has the text, or else the free one for it. */
function slotOf(
  { slots, texts, hashes }: TextNumbers,
  hash: number,
  text: string,
  start: number,
  stop: number,
): number {
  const mask = slots.length - 1;
  for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
    const number = slots.get(slot) - 1;
    if (number === UNKNOWN_TEXT || (hashes.get(number) === hash && isRange(texts[number], text, start, stop)))
      return slot;
  }
}

function slotsFor(hashes: IntegerList, size: number): IntegerList {
  const slots = new IntegerList(size);
  for (let number = 0; number < hashes.length; number++) {
    let slot = hashes.get(number) & (size - 1);
    while (slots.get(slot) > 0) slot = (slot + 1) & (size - 1);
    slots.set(slot, number + 1);
  }
  return slots;
}

function isRange(known: string, text: string, start: number, stop: number): boolean {
  if (known.length !== stop - start) return false;
  for (let index = 0; index < known.length; index++) {
    if (known.charCodeAt(index) !== text.charCodeAt(start + index)) return false;
  }
  return true;
}
