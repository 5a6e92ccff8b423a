export type XmlInput = string | Uint8Array | ArrayBuffer;

/** V8 allocates strings of this length many times faster than longer ones. */
export const PIECE_LENGTH = 2 ** 15;

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that XML forbids.
export const FORBIDDEN_CHARACTER = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/u;

/** Four characters a turn, which V8 reads twice as fast as one. The turns are few, as each takes room on a stack. */
const COMMON_RUN =
  /(?:[\t\n -\ud7ff][\t\n -\ud7ff][\t\n -\ud7ff][\t\n -\ud7ff]){1,999}|[\t\n\r -\ud7ff\ue000-\ufffd]|[\ud800-\udbff][\udc00-\udfff]/y;

/** The index of the first character that XML forbids, or -1. */
export function findForbidden(text: string): number {
  for (let position = 0; position < text.length; position = COMMON_RUN.lastIndex) {
    COMMON_RUN.lastIndex = position;
    if (!COMMON_RUN.test(text)) return position;
  }
  return -1;
}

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
