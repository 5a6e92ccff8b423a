import type { Integer } from "../atomic/integer.js";
import { type DigitPattern, writeIntegerDigits } from "./digit-pattern.js";
import { cardinalWords, ordinalSuffix, ordinalWords } from "./english.js";
import { signFor } from "./symbol-sequences.js";

/** A way to write integers: the primary format token and the modifier of a picture. */
export interface Numbering {
  /** A named sequence, such as "i" or "Ww"; "" for digits. */
  readonly sequence: string;
  /** For digits, and for a number that the sequence lacks. */
  readonly pattern: DigitPattern;
  readonly isOrdinal: boolean;
}

export const PLAIN_DIGITS: DigitPattern = {
  zero: 48,
  mandatoryDigits: 1,
  digits: 1,
  grouping: { separators: [], isRegular: false },
};

const LATIN = "abcdefghijklmnopqrstuvwxyz";
const GREEK = "αβγδεζηθικλμνξοπρστυφχψω";
const KANJI_DIGITS = "〇一二三四五六七八九";
const KANJI_SCALES: readonly (readonly [size: number, sign: string])[] = [
  [1e12, "兆"],
  [1e8, "億"],
  [1e4, "万"],
  [1000, "千"],
  [100, "百"],
  [10, "十"],
];
const ROMAN_NUMERALS: readonly (readonly [size: number, sign: string])[] = [
  [1000, "m"],
  [900, "cm"],
  [500, "d"],
  [400, "cd"],
  [100, "c"],
  [90, "xc"],
  [50, "l"],
  [40, "xl"],
  [10, "x"],
  [9, "ix"],
  [5, "v"],
  [4, "iv"],
  [1, "i"],
];

function alphabetic(value: number, alphabet: string): string | undefined {
  let letters = "";
  for (let rest = value; rest > 0; rest = Math.floor((rest - 1) / alphabet.length)) {
    letters = alphabet[(rest - 1) % alphabet.length] + letters;
  }
  return value === 0 ? undefined : letters;
}

function roman(value: number): string | undefined {
  if (value === 0 || value >= 10_000) return undefined;
  let numeral = "";
  let rest = value;
  for (const [size, sign] of ROMAN_NUMERALS) {
    for (; rest >= size; rest -= size) numeral += sign;
  }
  return numeral;
}

function kanji(value: number): string {
  const scale = KANJI_SCALES.find(([size]) => value >= size);
  if (scale === undefined) return KANJI_DIGITS[value];
  const [size, sign] = scale;
  const rest = value % size;
  const count = (value - rest) / size;
  return (count === 1 && size < 1e4 ? "" : kanji(count)) + sign + (rest === 0 ? "" : kanji(rest));
}

/** `undefined` for a sequence that is not known, or that lacks the number. */
function inSequence(value: number, { sequence, isOrdinal }: Numbering): string | undefined {
  switch (sequence) {
    case "a":
      return alphabetic(value, LATIN);
    case "A":
      return alphabetic(value, LATIN)?.toUpperCase();
    case "α":
      return alphabetic(value, GREEK);
    case "Α":
      return alphabetic(value, GREEK)?.toUpperCase();
    case "i":
      return roman(value);
    case "I":
      return roman(value)?.toUpperCase();
    case "w":
    case "W":
    case "Ww": {
      const words = isOrdinal ? ordinalWords(value) : cardinalWords(value);
      if (sequence === "Ww") return words;
      return sequence === "w" ? words.toLowerCase() : words.toUpperCase();
    }
    case "一":
      return kanji(value);
    default:
      return signFor(value, sequence);
  }
}

export function isKnownSequence(sequence: string): boolean {
  return inSequence(1, { sequence, pattern: PLAIN_DIGITS, isOrdinal: false }) !== undefined;
}

/** Writes an integer that is not negative. */
export function writeNumber(value: Integer, numbering: Numbering): string {
  const named = numbering.sequence !== "" && typeof value === "number" ? inSequence(value, numbering) : undefined;
  if (named !== undefined) return named;
  const { zero, mandatoryDigits, grouping } = numbering.pattern;
  const digits = String(value).padStart(mandatoryDigits, "0");
  return writeIntegerDigits(digits, zero, grouping) + (numbering.isOrdinal ? ordinalSuffix(digits) : "");
}

export function writeSignedNumber(value: Integer, numbering: Numbering): string {
  return value < 0 ? `-${writeNumber(-value, numbering)}` : writeNumber(value, numbering);
}
