// `contains(" EUR GBP USD ", concat(" ", $code, " "))` is how rule sets test for a member of a list.
import { hashText } from "../compare/text-hash.js";

/** A constant text, taken to be a list whose separator is its first character. */
export interface CodeList {
  readonly text: string;
  /** A hash table of the places where its members start, made when the list is first searched. */
  starts: Int32Array | undefined;
}

export function codeList(text: string): CodeList {
  return { text, starts: undefined };
}

/** `fn:contains` by code points. */
export function listContains(list: CodeList, part = ""): boolean {
  const { text } = list;
  if (!isOneMember(part, text.charCodeAt(0))) return text.includes(part);
  list.starts ??= hashMembers(text);
  return list.starts[slotOf(list.starts, text, part, 1, part.length)] > 0;
}

/** Whether it has a separator at each end, and no other. */
function isOneMember(part: string, separator: number): boolean {
  const last = part.length - 1;
  if (last < 1 || part.charCodeAt(0) !== separator) return false;
  let index = 1;
  while (index < last && part.charCodeAt(index) !== separator) index++;
  return index === last && part.charCodeAt(last) === separator;
}

/** The slot that has the member in this range of `source`, with the separator after it, or else a free one. */
function slotOf(starts: Int32Array, text: string, source: string, start: number, stop: number): number {
  const mask = starts.length - 1;
  for (let slot = hashText(source, start, stop) & mask; ; slot = (slot + 1) & mask) {
    const shift = starts[slot] - start;
    if (starts[slot] === 0) return slot;
    let index = start;
    while (index < stop && source.charCodeAt(index) === text.charCodeAt(index + shift)) index++;
    if (index === stop) return slot;
  }
}

function hashMembers(text: string): Int32Array {
  const stops: number[] = [];
  for (let index = 1; index < text.length; index++) {
    if (text.charCodeAt(index) === text.charCodeAt(0)) stops.push(index + 1);
  }
  const starts = new Int32Array(tableSizeFor(stops.length));
  let start = 1;
  for (const stop of stops) {
    starts[slotOf(starts, text, text, start, stop)] = start;
    start = stop;
  }
  return starts;
}

/** The size of a table that is at most half full with so many entries: a power of two. */
function tableSizeFor(entries: number): number {
  return 2 ** (33 - Math.clz32(Math.max(entries, 2) - 1));
}
