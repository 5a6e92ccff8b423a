// Numbers distinct texts from 0. Each comes as a range of a longer text, so that looking one up makes no string.
import { append } from "../items/sequence.js";
import { IntegerList } from "./integer-list.js";
import { hashIntegers, hashText } from "./text-hash.js";

export const UNKNOWN_TEXT = -1;

/** So many ASCII characters fit into a small integer, after a leading 1. */
const PACKED_LENGTH = 4;
export const LONGEST_PACKED = 2 * PACKED_LENGTH;
const ASCII_BITS = 7;
/** The engine hashes and compares a longer text more quickly, even if that must be made first. */
const LONGEST_HASHED = 16;
/** The tail of a text that does not fit. */
const HASHED = 0;
const NO_PRINT = -1;

/**
 * A text has a print of two integers. Most keys are short and ASCII, and then the print holds their very characters,
 * so that no string is compared. Otherwise its head is a hash.
 */
export class TextNumbers {
  /** By number. */
  readonly texts: string[] = [];
  /** The head and then the tail of each. */
  readonly prints = new IntegerList();
  /** A hash table of numbers plus one. At most half of it is used. */
  slots = new IntegerList(16);
  /** These are in no slot. */
  longTexts: Map<string, number> | undefined = undefined;
  /** The print of the text that was looked up last. */
  head = 0;
  tail = 0;
}

export function findText(text: string, start: number, stop: number, numbers: TextNumbers): number {
  if (stop - start > LONGEST_HASHED) return numbers.longTexts?.get(text.substring(start, stop)) ?? UNKNOWN_TEXT;
  return numbers.slots.get(slotOf(numbers, text, start, stop)) - 1;
}

export function numberText(text: string, start: number, stop: number, numbers: TextNumbers): number {
  if (stop - start > LONGEST_HASHED) return numberLongText(text.substring(start, stop), numbers);
  const slot = slotOf(numbers, text, start, stop);
  const number = numbers.slots.get(slot) - 1;
  return number === UNKNOWN_TEXT ? addText(numbers, slot, text.substring(start, stop)) : number;
}

function numberLongText(text: string, numbers: TextNumbers): number {
  const { texts, prints } = numbers;
  numbers.longTexts ??= new Map();
  const known = numbers.longTexts.get(text);
  if (known !== undefined) return known;
  numbers.longTexts.set(text, texts.length);
  append(texts, text);
  prints.push(0);
  prints.push(NO_PRINT);
  return texts.length - 1;
}

function addText(numbers: TextNumbers, slot: number, text: string): number {
  const { slots, texts, prints } = numbers;
  append(texts, text);
  prints.push(numbers.head);
  prints.push(numbers.tail);
  slots.set(slot, texts.length);
  if ((texts.length - (numbers.longTexts?.size ?? 0)) * 2 > slots.length)
    numbers.slots = slotsFor(prints, slots.length * 4);
  return texts.length - 1;
}

function takePrint(numbers: TextNumbers, text: string, start: number, stop: number): void {
  if (stop - start <= LONGEST_PACKED) {
    let head = 1;
    let tail = 1;
    let bits = 0;
    for (let index = start; index < stop; index++) {
      const code = text.charCodeAt(index);
      bits |= code;
      if (index - start < PACKED_LENGTH) head = (head << ASCII_BITS) | code;
      else tail = (tail << ASCII_BITS) | code;
    }
    if (bits >> ASCII_BITS === 0) {
      numbers.head = head;
      numbers.tail = tail;
      return;
    }
  }
  numbers.head = hashText(text, start, stop);
  numbers.tail = HASHED;
}

/** The slot that has the text, or else the free one for it. */
function slotOf(numbers: TextNumbers, text: string, start: number, stop: number): number {
  takePrint(numbers, text, start, stop);
  const { slots, texts, prints, head, tail } = numbers;
  const mask = slots.length - 1;
  for (let slot = hashIntegers(head, tail) & mask; ; slot = (slot + 1) & mask) {
    const number = slots.get(slot) - 1;
    if (number === UNKNOWN_TEXT) return slot;
    if (prints.get(2 * number) !== head || prints.get(2 * number + 1) !== tail) continue;
    if (tail !== HASHED || isRange(texts[number], text, start, stop)) return slot;
  }
}

function slotsFor(prints: IntegerList, size: number): IntegerList {
  const slots = new IntegerList(size);
  for (let number = 0; 2 * number < prints.length; number++) {
    if (prints.get(2 * number + 1) === NO_PRINT) continue;
    let slot = hashIntegers(prints.get(2 * number), prints.get(2 * number + 1)) & (size - 1);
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
