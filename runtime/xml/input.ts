import { GREATER_THAN } from "../text/characters.js";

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
export const findForbidden = (text: string): number =>
  FORBIDDEN_CHARACTER.test(text.replace(COMMON_RUN, "")) ? text.search(FORBIDDEN_CHARACTER) : -1;

export const toBytes = (value: unknown): Uint8Array | undefined => {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return isArrayBuffer(value) ? new Uint8Array(value) : undefined;
};

/** `instanceof` would refuse one from another realm, such as a test runner's. */
const isArrayBuffer = (value: unknown): value is ArrayBuffer =>
  Object.prototype.toString.call(value).endsWith("ArrayBuffer]");

export const normalizeLineEnds = (text: string, isVersion11 = false): string => {
  if (isVersion11) return text.replace(/\r[\n\x85]?|[\x85\u2028]/g, "\n");
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
};
