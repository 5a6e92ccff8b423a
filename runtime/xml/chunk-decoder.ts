import { GREATER_THAN } from "../text/characters.js";
import { HEAD_LENGTH, xmlEncoding } from "./decode.js";
import { createDecoder } from "./platform.js";
import { type Decode, type RefuseBytes, UTF_8 } from "./standard-decoder.js";

/** Decodes an XML file a chunk at a time, by its first bytes and its declaration. A byte order mark is kept. */
export function createChunkDecoder(refuse: RefuseBytes, onWrongLabel: (fault: string) => void): Decode {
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
}

/** The length without a last character that may be incomplete. */
function wholeUtf8Length(bytes: Uint8Array): number {
  for (let index = bytes.length - 1; index >= bytes.length - 3 && bytes[index] >= 0x80; index--) {
    if (bytes[index] >= 0xc0) return index;
  }
  return bytes.length;
}
