import { GREATER_THAN } from "../text/characters.js";
import { decodeBlock } from "./ascii-blocks.js";

/** Reports bytes that cannot be decoded, with the text of the chunk before them. */
export type RefuseBytes = (message: string, validText: string) => never;

export type Decode = (bytes: Uint8Array, isLast: boolean) => string;

/** Enough to hold an XML declaration, even a generously spaced one. */
const HEAD_LENGTH = 1024;

const UTF_8 = /^utf-?8$/i;

const WINDOWS_1252_HIGH = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Decodes an XML file a chunk at a time, by its first bytes and its declaration. A byte order mark is kept. */
export const createXmlDecoder = (refuse: RefuseBytes): Decode => {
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
      const encoding = xmlEncoding(bytes, refuse);
      isUtf8 = UTF_8.test(encoding);
      decode = createDecoder(encoding, refuse);
    }
    const ready = isUtf8 && !isLast ? wholeUtf8Length(bytes) : bytes.length;
    held = bytes.slice(decode ? ready : 0);
    const whole = bytes.subarray(0, ready);
    const ascii = isUtf8 ? decodeBlock(whole) : undefined;
    // Node decodes UTF-8 several times faster when it is not asked to carry a character over.
    return ascii ?? decode?.(whole, isLast || isUtf8) ?? "";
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

export const xmlEncoding = (bytes: Uint8Array, refuse: RefuseBytes): string => {
  const evident = evidentEncoding(bytes);
  const head = new TextDecoder(evident).decode(bytes.subarray(0, HEAD_LENGTH));
  const declared = /^<\?xml\s[^>]*?encoding\s*=\s*["']([-.\w]+)/.exec(head)?.[1];
  if (!declared) return evident ?? "UTF-8";
  const declaresWide = /utf-?16|ucs-2|^unicode$/i.test(declared);
  const agrees = evident === "UTF-8" ? UTF_8.test(declared) : declaresWide === (evident !== undefined);
  if (!agrees) refuse(`the file declares ${declared} but is saved as ${evident ?? "8-bit text"}`, "");
  return evident ?? declared;
};

export const createDecoder = (encoding: string, refuse: RefuseBytes): Decode => {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  } catch {
    return refuse(`the encoding ${encoding} is not supported`, "");
  }
  if (decoder.encoding === "windows-1252") return (bytes) => decodeWestern(bytes, encoding);
  return (bytes, isLast) => {
    try {
      return decoder.decode(bytes, { stream: !isLast });
    } catch {
      const [validText] = new TextDecoder(encoding).decode(bytes).split("\ufffd", 1);
      const advice = "save the file as UTF-8, or declare its encoding, such as windows-1252";
      return refuse(`the bytes are not valid ${encoding}: ${advice}`, validText);
    }
  };
};

/** `TextDecoder` takes ISO-8859-1 for Windows-1252 in browsers, and the reverse in some releases of Node. */
const decodeWestern = (bytes: Uint8Array, encoding: string): string => {
  const latin1 = new TextDecoder("utf-16").decode(new Uint16Array(bytes));
  if (!encoding.includes("1252")) return latin1;
  return latin1.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252_HIGH[control.charCodeAt(0) - 0x80]);
};
