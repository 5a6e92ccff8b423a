// Files labelled EUC-KR are mostly in Windows' superset of it, which browsers read and Node's `TextDecoder` does not.
import { type Decode, type RefuseBytes, refuseBytes } from "../standard-decoder.js";

const FIRST_SYLLABLE = 0xac00;
const LAST_SYLLABLE = 0xd7a3;

/** Characters by their two bytes; 0 for none. */
let table: Uint16Array | undefined;

function isLetter(byte: number): boolean {
  return /[A-Za-z]/.test(String.fromCharCode(byte));
}

function createTable(): Uint16Array {
  const characters = new Uint16Array(2 ** 16);
  const standard = new TextDecoder("euc-kr");
  for (let lead = 0xa1; lead <= 0xfd; lead++) {
    for (let trail = 0xa1; trail <= 0xfe; trail++) {
      const character = standard.decode(Uint8Array.of(lead, trail));
      if (!/[\ufffd\ue000-\uf8ff]/.test(character)) characters[(lead << 8) | trail] = character.charCodeAt(0);
    }
  }
  characters[0xa2e6] = "€".charCodeAt(0);
  characters[0xa2e7] = "®".charCodeAt(0);

  // The syllables that the standard lacks fill the free pairs, in order.
  const known = new Set(characters);
  let syllable = FIRST_SYLLABLE;
  for (let pair = 0x8141; ; pair++) {
    const trail = pair & 0xff;
    const isFree = isLetter(trail) || (trail >= 0x81 && trail <= (pair < 0xa100 ? 0xfe : 0xa0));
    if (!isFree) continue;
    while (known.has(syllable)) syllable++;
    if (syllable > LAST_SYLLABLE) return characters;
    characters[pair] = syllable++;
  }
}

export function createKoreanDecoder(encoding: string, refuse: RefuseBytes): Decode {
  table ??= createTable();
  const characters = table;
  /** The first byte of a pair, until the second comes. */
  let lead = 0;
  return (bytes, isLast) => {
    const codes = new Uint16Array(bytes.length);
    let length = 0;
    const text = (): string => new TextDecoder("utf-16").decode(codes.subarray(0, length));
    for (const byte of bytes) {
      if (lead !== 0) {
        const code = characters[(lead << 8) | byte] || refuseBytes(refuse, encoding, text());
        codes[length++] = code;
        lead = 0;
      } else if (byte < 0x80) codes[length++] = byte;
      else lead = byte;
    }
    return isLast && lead !== 0 ? refuseBytes(refuse, encoding, text()) : text();
  };
}
