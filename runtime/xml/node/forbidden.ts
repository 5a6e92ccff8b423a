import { LINE_FEED, SPACE, TAB } from "../../text/characters.js";
import { findForbidden as findByPattern, PIECE_LENGTH } from "../input.js";

/** The index of the first character that XML forbids, or -1. */
export function findForbidden(text: string): number {
  // In a string of one-byte characters, V8 tells this at once, and seeks all the controls in turn sooner than a pattern.
  let isSuspect = /[^\0-\xff]/.test(text);
  for (let start = 0; start < text.length; start += PIECE_LENGTH) {
    // So much stays in the processor's cache from one search to the next.
    const piece = text.slice(start, start + PIECE_LENGTH);
    for (let code = 0; code < SPACE; code++) {
      isSuspect ||= code !== TAB && code !== LINE_FEED && piece.includes(String.fromCharCode(code));
    }
  }
  return isSuspect ? findByPattern(text) : -1;
}
