// XPath counts characters by code point, and JavaScript by UTF-16 code unit. They differ only at surrogate pairs.
import { EMPTY } from "../items/sequence.js";

const HIGH_SURROGATE = /[\ud800-\udbff]/;
const SURROGATE_PAIRS = /[\ud800-\udbff][\udc00-\udfff]/g;

/** Up to this length, a loop is faster than a call into the regular expression engine. */
const SHORT_LENGTH = 12;
/** Past this length the answer is kept, so that walking a string with `substring` takes linear time. */
const LONG_LENGTH = 256;
/** A loop may walk a few strings side by side. */
const MOST_REMEMBERED = 8;

/** Where the surrogate pairs of a text are. A part of the text shares the list. */
interface Pairs {
  readonly text: string;
  /** In code points. Those from `first` up to `end` lie in this text, which itself starts at `origin`. */
  readonly indexes: readonly number[];
  readonly first: number;
  readonly end: number;
  readonly origin: number;
}

/** The latest to be used comes first. */
const remembered: Pairs[] = [];

function mayHavePairs(text: string): boolean {
  if (text.length > SHORT_LENGTH) return HIGH_SURROGATE.test(text);
  for (let offset = 0; offset < text.length; offset++) {
    if (text.charCodeAt(offset) >= 0xd800) return true;
  }
  return false;
}

function findPairs(text: string): Pairs {
  const indexes: number[] = [];
  SURROGATE_PAIRS.lastIndex = 0;
  while (SURROGATE_PAIRS.test(text)) indexes.push(SURROGATE_PAIRS.lastIndex - 2 - indexes.length);
  return { text, indexes: indexes.length === 0 ? EMPTY : indexes, first: 0, end: indexes.length, origin: 0 };
}

function pairsOf(text: string): Pairs {
  if (text.length <= LONG_LENGTH) return findPairs(text);
  for (let index = 0; index < remembered.length; index++) {
    if (remembered[index].text === text) return moveToFront(remembered[index], index);
  }
  return remember(findPairs(text));
}

function remember(pairs: Pairs): Pairs {
  // The texts may be parts of a large document, which must not outlive the call.
  if (remembered.length === 0) void Promise.resolve().then(() => remembered.splice(0));
  return moveToFront(pairs, Math.min(remembered.length, MOST_REMEMBERED - 1));
}

function moveToFront(pairs: Pairs, from: number): Pairs {
  for (let index = from; index > 0; index--) remembered[index] = remembered[index - 1];
  remembered[0] = pairs;
  return pairs;
}

/** How many pairs come before an index. */
function pairsBefore(index: number, { indexes, first, end, origin }: Pairs): number {
  let low = first;
  let high = end;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (indexes[middle] < origin + index) low = middle + 1;
    else high = middle;
  }
  return low - first;
}

export function codePointLength(text: string): number {
  if (text.length <= LONG_LENGTH && !mayHavePairs(text)) return text.length;
  const { first, end } = pairsOf(text);
  return text.length - (end - first);
}

/** The characters from index `start` up to `end`. Indexes count code points from 0, and may be out of range. */
export function sliceCodePoints(text: string, start: number, end: number): string {
  if (!(start < end)) return "";
  const reach = Math.min(end, text.length);
  if (reach <= LONG_LENGTH && !mayHavePairs(text.substring(0, reach))) return text.substring(start, end);
  const pairs = pairsOf(text);
  const from = Math.max(start, 0);
  const before = pairsBefore(from, pairs);
  const upToEnd = pairsBefore(end, pairs);
  const part = text.substring(from + before, end + upToEnd);
  if (part.length > LONG_LENGTH) {
    const { indexes, first, origin } = pairs;
    remember({ text: part, indexes, first: first + before, end: first + upToEnd, origin: origin + from });
  }
  return part;
}
