import { fail, XQueryError } from "../errors/errors.js";
import { WIDE_ENCODING } from "../xml/decode.js";
import { createDecoder } from "../xml/platform.js";
import { type Decode, UTF_8 } from "../xml/standard-decoder.js";

/** How to write in a file's encoding. `TextEncoder` knows only UTF-8. */
export interface Encoding {
  readonly name: string;
  canEncode(character: string): boolean;
  encode(text: string): Uint8Array;
  /** Set where a character may have several codes, so that what stays must be copied rather than encoded again. */
  readonly isLegacy?: boolean;
}

type Codes = ReadonlyMap<string, readonly number[]>;

const FIRST_TRAIL = 0x40;

const codesByLabel = /* @__PURE__ */ new Map<string, Codes>();

export function encodingNamed(label: string): Encoding {
  const canEncode = (): boolean => true;
  if (UTF_8.test(label)) return { name: label, canEncode, encode: (text) => new TextEncoder().encode(text) };
  if (!WIDE_ENCODING.test(label)) return legacyEncoding(label);
  return { name: label, canEncode, encode: (text) => encodeUtf16(text, label === "UTF-16LE") };
}

/** In these, what a byte means depends on the escapes before it, so no range of bytes can be replaced by itself. */
export function checkStateless(label: string): void {
  if (label.includes("2022")) fail("SESU0007", `a file in ${label} cannot be edited`);
}

function decoderFor(label: string): Decode {
  return createDecoder(label, (message) => fail("SESU0007", message));
}

function encodeUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian);
  return new Uint8Array(view.buffer);
}

function knownCodes(label: string): Codes {
  const codes = codesByLabel.get(label) ?? codesOf(label);
  codesByLabel.set(label, codes);
  return codes;
}

/** The characters beyond ASCII of a legacy encoding. None for an encoding that is not known. */
export function repertoireOf(label: string): string {
  return [...knownCodes(label).keys()].filter((character) => character >= "\x80").join("");
}

function legacyEncoding(label: string): Encoding {
  const codeOf = (character: string): readonly number[] | undefined => {
    if (character < "\x80") return [character.charCodeAt(0)];
    return knownCodes(label).get(character);
  };
  return {
    name: label,
    isLegacy: true,
    canEncode: (character) => codeOf(character) !== undefined,
    encode: (text) => Uint8Array.from([...text].flatMap((character) => codeOf(character) ?? [])),
  };
}

/** The characters beyond ASCII that have one or two bytes, found by decoding each code. */
function codesOf(label: string): Codes {
  const codes = new Map<string, readonly number[]>();
  /** "" for the start of a longer code, and `undefined` for no code. */
  const add = (...code: number[]): string | undefined => {
    try {
      const character = decoderFor(label)(Uint8Array.from(code), false);
      if (character.length === 1 && !codes.has(character)) codes.set(character, code);
      return character;
    } catch (error) {
      if (error instanceof XQueryError) return undefined;
      throw error;
    }
  };
  for (let lead = 0x80; lead <= 0xff; lead++) {
    if (add(lead) !== "") continue;
    for (let trail = FIRST_TRAIL; trail < 0xff; trail++) add(lead, trail);
  }
  return codes;
}

/** Gives the offset in `bytes` of each offset in their text, which must be asked for in ascending order. */
export function byteOffsets(bytes: Uint8Array, textLength: number, label: string): (offset: number) => number {
  if (bytes.length === textLength) return (offset) => offset;
  if (UTF_8.test(label)) return utf8Offsets(bytes, textLength);
  const decode = decoderFor(label);
  let read = 0;
  let decoded = 0;
  return (offset) => {
    while (decoded < offset && read < bytes.length) {
      // No byte gives more than two code units, so this never goes past the offset.
      const piece = bytes.subarray(read, read + Math.ceil((offset - decoded) / 2));
      decoded += decode(piece, false).length;
      read += piece.length;
    }
    return read;
  };
}

function utf8Offsets(bytes: Uint8Array, textLength: number): (offset: number) => number {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let last = { read: 0, decoded: 0 };
  return (offset) => {
    const isNearerToEnd = (textLength - offset) * 4 < offset - last.decoded;
    if (isNearerToEnd) {
      last = { read: offsetFromEnd(bytes, textLength - offset), decoded: offset };
    }
    let { read, decoded } = last;
    while (decoded < offset) {
      const areFourAscii = decoded + 4 <= offset && (words.getInt32(read, true) & 0x80808080) === 0;
      const lead = bytes[read];
      // Only a character of four bytes is two code units.
      if (areFourAscii || lead >= 0xf0) read += 4;
      else if (lead >= 0xe0) read += 3;
      else read += lead >= 0x80 ? 2 : 1;
      if (areFourAscii) decoded += 4;
      else decoded += lead >= 0xf0 ? 2 : 1;
    }
    last = { read, decoded };
    return read;
  };
}

/** Where the last `length` code units start, in UTF-8. */
function offsetFromEnd(bytes: Uint8Array, length: number): number {
  let at = bytes.length;
  for (let left = length; left > 0; ) {
    const byte = bytes[--at];
    if (byte < 0x80 || byte >= 0xc0) left -= byte >= 0xf0 ? 2 : 1;
  }
  return at;
}
