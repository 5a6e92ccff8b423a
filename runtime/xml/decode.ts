import { UTF_8 } from "./standard-decoder.js";

/** Enough to hold an XML declaration, even a generously spaced one. */
export const HEAD_LENGTH = 1024;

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
