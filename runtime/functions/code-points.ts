// XPath counts characters by code point, and JavaScript by UTF-16 code unit. They differ only at surrogate pairs.
import { EMPTY } from "../items/sequence.js";

const HIGH_SURROGATE = /[\ud800-\udbff]/;
const SURROGATE_PAIRS = /[\ud800-\udbff][\udc00-\udfff]/g;

/** Up to this length, a loop is faster than a call into the regular expression engine. */
const SHORT_LENGTH = 16;
/** Past this length the last answer is kept, so that walking a string with `substring` takes linear time. */
const LONG_LENGTH = 256;

let lastLongText = "";
let lastLongPairs: readonly number[] = EMPTY;

function mayHavePairs(text: string): boolean {
  if (text.length > SHORT_LENGTH) return HIGH_SURROGATE.test(text);
  for (let offset = 0; offset < text.length; offset++) {
    if (text.charCodeAt(offset) >= 0xd800) return true;
  }
  return false;
}

function findPairs(text: string): readonly number[] {
  if (!mayHavePairs(text)) return EMPTY;
  return Array.from(text.matchAll(SURROGATE_PAIRS), (match, earlierPairs) => match.index - earlierPairs);
}

/** The indexes, in code points, of the characters that take two code units. */
function pairIndexes(text: string): readonly number[] {
  if (text.length <= LONG_LENGTH) return findPairs(text);
  if (text !== lastLongText) lastLongPairs = findPairs(text);
  lastLongText = text;
  return lastLongPairs;
}

function offsetOf(index: number, pairs: readonly number[]): number {
  let low = 0;
  let high = pairs.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (pairs[middle] < index) low = middle + 1;
    else high = middle;
  }
  return index + low;
}

export function codePointLength(text: string): number {
  return text.length - pairIndexes(text).length;
}

/** The characters from index `start` up to `end`. Indexes count code points from 0, and may be out of range. */
export function sliceCodePoints(text: string, start: number, end: number): string {
  if (!(start < end)) return "";
  const pairs = pairIndexes(text);
  if (pairs.length === 0) return text.substring(start, end);
  return text.substring(offsetOf(start, pairs), offsetOf(end, pairs));
}
