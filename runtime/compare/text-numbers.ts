// Numbers distinct texts from 0. Each comes as a range of a longer text, so that looking one up makes no string.
import { append } from "../items/sequence.js";
import { IntegerList } from "./integer-list.js";
import { hashText } from "./text-hash.js";

export const UNKNOWN_TEXT = -1;

export class TextNumbers {
  /** By number. */
  readonly texts: string[] = [];
  /** Pairs of a hash and a number plus one. At most half of them are used. */
  slots = new IntegerList(16);
}

export function findText(text: string, start: number, stop: number, numbers: TextNumbers): number {
  return numbers.slots.get(slotOf(numbers, hashText(text, start, stop), text, start, stop) + 1) - 1;
}

export function numberText(text: string, start: number, stop: number, numbers: TextNumbers): number {
  const { slots, texts } = numbers;
  const hash = hashText(text, start, stop);
  const slot = slotOf(numbers, hash, text, start, stop);
  if (slots.get(slot + 1) > 0) return slots.get(slot + 1) - 1;
  append(texts, text.substring(start, stop));
  slots.set(slot, hash);
  slots.set(slot + 1, texts.length);
  if (texts.length * 4 > slots.length) numbers.slots = enlarged(slots);
  return texts.length - 1;
}

/** The slot that has the text, or else the free one for it. */
function slotOf({ slots, texts }: TextNumbers, hash: number, text: string, start: number, stop: number): number {
  const mask = slots.length - 1;
  for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
    const number = slots.get(slot + 1) - 1;
    if (number === UNKNOWN_TEXT || (slots.get(slot) === hash && isRange(texts[number], text, start, stop))) return slot;
  }
}

function enlarged(old: IntegerList): IntegerList {
  const slots = new IntegerList(old.length * 4);
  const mask = slots.length - 1;
  for (let from = 0; from < old.length; from += 2) {
    if (old.get(from + 1) === 0) continue;
    let slot = (old.get(from) << 1) & mask;
    while (slots.get(slot + 1) > 0) slot = (slot + 2) & mask;
    slots.set(slot, old.get(from));
    slots.set(slot + 1, old.get(from + 1));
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
