import { GREATER_THAN, LINE_FEED, SPACE, TAB } from "../text/characters.js";

export type XmlInput = string | Uint8Array | ArrayBuffer;

/**
 * Bytes are decoded in pieces, so that no string is too long and one wide character does not widen the whole text.
 * V8 allocates strings of this length many times faster than longer ones.
 */
export const PIECE_LENGTH = 2 ** 15;

/** How far a piece may go past its length. */
const SLACK = 4096;

/** A piece ends with a tag if it can, which leaves no text over to be joined to the next one. */
export const pieceAt = (bytes: Uint8Array, start: number, length: number): Uint8Array => {
  const stop = start + length;
  return bytes.subarray(start, stop + bytes.subarray(stop, stop + SLACK).indexOf(GREATER_THAN) + 1);
};

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that XML forbids.
export const FORBIDDEN_CHARACTER = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/u;

/** Four characters a turn, which V8 reads twice as fast as one. */
const COMMON_RUN = /^(?:[\t\n -\ud7ff][\t\n -\ud7ff][\t\n -\ud7ff][\t\n -\ud7ff])*/;

/** The index of the first character that XML forbids, or -1. */
export const findForbidden = (text: string): number => {
  // In a string of one-byte characters, V8 tells this at once, and seeks all the controls in turn sooner than a pattern.
  let isSuspect = /[^\0-\xff]/.test(text);
  for (let start = 0; start < text.length; start += PIECE_LENGTH) {
    // So much stays in the processor's cache from one search to the next.
    const piece = text.slice(start, start + PIECE_LENGTH);
    for (let code = 0; code < SPACE; code++) {
      isSuspect ||= code !== TAB && code !== LINE_FEED && piece.includes(String.fromCharCode(code));
    }
  }
  return isSuspect && FORBIDDEN_CHARACTER.test(text.replace(COMMON_RUN, "")) ? text.search(FORBIDDEN_CHARACTER) : -1;
};

export const toBytes = (value: unknown): Uint8Array | undefined => {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return value instanceof ArrayBuffer ? new Uint8Array(value) : undefined;
};
