import type { Integer } from "../../atomic/integer.js";
import { trimWhitespace } from "../../atomic/whitespace.js";
import { fail } from "../../errors/errors.js";
import { type Grouping, zeroOf } from "../../format/digit-pattern.js";
import { type Numbering, PLAIN_DIGITS, writeSignedNumber } from "../../format/numbering.js";

/** The attributes of `xsl:number` that turn numbers into text (XSLT 3.0 §12.4). */
export interface PlaceFormat {
  readonly prefix: string;
  /** At least one. */
  readonly levels: readonly { readonly separator: string; readonly numbering: Numbering }[];
  readonly suffix: string;
}

function failInvalid(attribute: string, value: string, expected: string): never {
  return fail("XTDE0030", `${attribute} is "${value}", but must be ${expected}`);
}

function groupingOf(separator: string, size: string): Grouping {
  if (!/^[+-]?\d+$/.test(trimWhitespace(size))) failInvalid("grouping-size", size, "an integer");
  return Number(size) > 0 ? { separators: [[Number(size), separator]], isRegular: true } : PLAIN_DIGITS.grouping;
}

function numberingOf(token: string, grouping: Grouping, isOrdinal: boolean): Numbering {
  const characters = [...token];
  const zero = /^\p{Nd}+$/u.test(token) ? zeroOf(characters[0]) : undefined;
  if (zero === undefined) return { sequence: token, pattern: { ...PLAIN_DIGITS, grouping }, isOrdinal };
  const digits = characters.length;
  return { sequence: "", pattern: { zero, mandatoryDigits: digits, digits, grouping }, isOrdinal };
}

/** Every language falls back to English. */
export function parsePlaceFormat(
  format: string,
  language: string,
  letterValue: string,
  ordinal: string,
  groupingSeparator: string,
  groupingSize: string,
): PlaceFormat {
  if (!/^([a-z]{1,8}(-[a-z\d]{1,8})*)?$/i.test(trimWhitespace(language)))
    failInvalid("lang", language, "a language code");
  const letters = trimWhitespace(letterValue);
  if (letters !== "alphabetic" && letters !== "traditional")
    failInvalid("letter-value", letters, "alphabetic or traditional");
  const grouping = groupingOf(groupingSeparator, groupingSize);
  const isOrdinal = !/^(no|false|0)?$/.test(trimWhitespace(ordinal));
  const pieces = format.split(/([\p{L}\p{N}]+)/u);
  // Punctuation alone stands on both sides.
  if (pieces.length === 1) pieces.push("1", format);
  const tokens = pieces.filter((_, index) => index % 2 === 1);
  const levels = tokens.map((token, level) => ({
    separator: level === 0 ? "." : pieces[level * 2],
    numbering: numberingOf(token, grouping, isOrdinal),
  }));
  return { prefix: pieces[0], levels, suffix: pieces[pieces.length - 1] };
}

export function formatPlaces(places: readonly Integer[], { prefix, levels, suffix }: PlaceFormat): string {
  let text = prefix;
  for (let level = 0; level < places.length; level++) {
    const { separator, numbering } = levels[Math.min(level, levels.length - 1)];
    text += (level === 0 ? "" : separator) + writeSignedNumber(places[level], numbering);
  }
  return text + suffix;
}
