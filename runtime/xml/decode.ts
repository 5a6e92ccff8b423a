import { GREATER_THAN } from "../text/characters.js";
import { createDecoder } from "./platform.js";
import { type Decode, type RefuseBytes, UTF_8 } from "./standard-decoder.js";

/** Enough to hold an XML declaration, even a generously spaced one. */
export const HEAD_LENGTH = 1024;

/** Decodes an XML file a chunk at a time, by its first bytes and its declaration. A byte order mark is kept. */
export const createXmlDecoder = (
  refuse: RefuseBytes,
  onWrongLabel = (fault: string): void => refuse(fault, ""),
): Decode => {
  /** Bytes that cannot be decoded until more arrive. */
  let held = new Uint8Array();
  let decode: Decode | undefined;
  let isUtf8 = false;
  return (chunk, isLast) => {
    let bytes = chunk;
    if (held.length > 0) {
      bytes = new Uint8Array(held.length + chunk.length);
      bytes.set(held);
      bytes.set(chunk, held.length);
    }
    if (!decode && (isLast || bytes.length >= HEAD_LENGTH || bytes.includes(GREATER_THAN, 1))) {
      const encoding = xmlEncoding(bytes, onWrongLabel);
      isUtf8 = UTF_8.test(encoding);
      decode = createDecoder(encoding, refuse);
    }
    const ready = isUtf8 && !isLast ? wholeUtf8Length(bytes) : bytes.length;
    held = bytes.slice(decode ? ready : 0);
    // Node decodes UTF-8 several times faster when it is not asked to carry a character over.
    return decode?.(bytes.subarray(0, ready), isLast || isUtf8) ?? "";
  };
};

/** The length without a last character that may be incomplete. */
const wholeUtf8Length = (bytes: Uint8Array): number => {
  for (let index = bytes.length - 1; index >= bytes.length - 3 && bytes[index] >= 0x80; index--) {
    if (bytes[index] >= 0xc0) return index;
  }
  return bytes.length;
};

/** What a byte order mark shows, or the zero byte of a first character that is ASCII. */
export const evidentEncoding = ([first, second, third]: Uint8Array): string | undefined => {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "UTF-8";
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "UTF-16LE";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "UTF-16BE";
  return undefined;
};

/** Where the declaration contradicts the bytes, and `onWrongLabel` returns, the bytes decide. */
export const xmlEncoding = (bytes: Uint8Array, onWrongLabel: (fault: string) => void): string => {
  const evident = evidentEncoding(bytes);
  const head = new TextDecoder(evident).decode(bytes.subarray(0, HEAD_LENGTH));
  const declared = declaredEncoding(head);
  if (declared) {
    const declaresWide = WIDE_ENCODING.test(declared);
    const agrees = evident === "UTF-8" ? UTF_8.test(declared) : declaresWide === (evident !== undefined);
    if (agrees) return evident ?? declared;
    onWrongLabel(`the file declares ${declared} but is saved as ${evident ?? "8-bit text"}`);
  }
  return evident ?? "UTF-8";
};

export const WIDE_ENCODING = /utf.?16|ucs.?2|^unicode/i;

export const declaredEncoding = (text: string): string | undefined =>
  /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([-.\w]+)/.exec(text)?.[1];
