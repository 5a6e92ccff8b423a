// Numbers for texts, such that a text with a lower number sorts before one with a higher.

type Texts = readonly (string | undefined)[];

/** How many bits of an integer a double holds. */
const PRECISION = 53;

/** Surrogates are out of order with the code units above them, so from here on all count as one. */
const FIRST_SURROGATE = 0xd800;

/** The first few characters in which the texts differ, as the digits of a number. */
export function leadingNumbers(texts: Texts): (number | undefined)[] {
  const start = commonLength(texts);
  return texts.map((text) => (text === undefined ? undefined : leadingNumber(text, start)));
}

function commonLength(texts: Texts): number {
  const first = texts.find((text) => text !== undefined) ?? "";
  let length = first.length;
  for (let index = 0; index < texts.length && length > 0; index++) {
    const text = texts[index] ?? first;
    let same = 0;
    while (same < length && text.charCodeAt(same) === first.charCodeAt(same)) same++;
    length = same;
  }
  return length;
}

/** A binary fraction. An ASCII character takes 8 bits of it, the first of which is 0, and any other 17. */
function leadingNumber(text: string, start: number): number {
  let number = 0;
  let scale = 1;
  for (let index = start, bits = 0; index < text.length; index++) {
    const unit = Math.min(text.charCodeAt(index), FIRST_SURROGATE);
    const isAscii = unit < 0x80;
    bits += isAscii ? 8 : 17;
    scale /= isAscii ? 0x100 : 0x20000;
    // Of a character that does not fit, the first bit must still put it after those that do.
    if (bits > PRECISION) return isAscii || bits - 17 === PRECISION ? number : number + 0x10000 * scale;
    number += (isAscii ? unit : 0x10000 + unit) * scale;
    if (unit === FIRST_SURROGATE) break;
  }
  return number;
}

/** Each text's place among the distinct ones. Those that compare equal share a place. */
export function placesInOrder(texts: Texts, compare: (left: string, right: string) => number): (number | undefined)[] {
  const sorted = [...new Set(texts)].filter((text) => text !== undefined).sort(compare);
  const places = new Map<string | undefined, number>();
  let place = 0;
  for (let index = 0; index < sorted.length; index++) {
    if (index > 0 && compare(sorted[index - 1], sorted[index]) !== 0) place++;
    places.set(sorted[index], place);
  }
  return texts.map((text) => places.get(text));
}
