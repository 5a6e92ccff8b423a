export type XmlInput = string | Uint8Array | ArrayBuffer;

/**
 * Bytes are decoded in pieces, so that no string is too long and one wide character does not widen the whole text.
 * V8 allocates strings of this length many times faster than longer ones.
 */
export const PIECE_LENGTH = 2 ** 15;

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that XML forbids.
export const FORBIDDEN_CHARACTER = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/u;

/** Four characters a turn, which V8 reads twice as fast as one. */
const COMMON_RUN = /(?:[\t\n -\ud7ff][\t\n -\ud7ff][\t\n -\ud7ff][\t\n -\ud7ff])*/y;

/** The index of the first character that XML forbids, or -1. */
export function findForbidden(text: string): number {
  COMMON_RUN.lastIndex = 0;
  COMMON_RUN.test(text);
  const start = COMMON_RUN.lastIndex;
  const index = text.slice(start).search(FORBIDDEN_CHARACTER);
  return index < 0 ? index : start + index;
}

export function toBytes(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return value instanceof ArrayBuffer ? new Uint8Array(value) : undefined;
}
