// JSON strings to XDM strings and back (Functions and Operators 3.1 §17.4 and §17.5).
import { isXmlChar } from "../atomic/xml-names.js";
import { fail } from "../errors/errors.js";
import { BACKSLASH, QUOTE, SLASH, SPACE, TILDE } from "../text/characters.js";

/** From what stands between the quotes, whose escapes are known to be valid, to the value. */
export type StringDecoder = (written: string) => string;

/** One valid escape, at `lastIndex`. */
export const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;

/** An escaped surrogate pair, any other escape, or a character as it stands that XML does not allow. */
const ESCAPE_OR_FORBIDDEN =
  /\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}|\\u.{4}|\\.|[\p{Cs}\ufffe\uffff]/gu;

const SHORT_LETTERS = '"\\/bfnrt';
const SHORT_CHARACTERS = '"\\/\b\f\n\r\t';

/** For one code unit. */
export function escapeCharacter(character: string): string {
  const short = SHORT_CHARACTERS.indexOf(character);
  if (short >= 0) return `\\${SHORT_LETTERS[short]}`;
  return `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}

function unescapeCharacter(written: string): string {
  if (written.length === 1) return written;
  return written.length === 2 ? SHORT_CHARACTERS[SHORT_LETTERS.indexOf(written[1])] : JSON.parse(`"${written}"`);
}

/** Expands the escapes, and gives `fallback` the escape of each character that XML does not allow. */
export function unescapeString(written: string, fallback: (escaped: string) => string): string {
  return written.replace(ESCAPE_OR_FORBIDDEN, (part) => {
    const character = unescapeCharacter(part);
    if (isXmlChar(character.codePointAt(0) ?? 0)) return character;
    return fallback(part === character ? escapeCharacter(character) : part);
  });
}

/** Expands the escapes into any character at all. */
export function expandEscapes(written: string): string {
  return written.replace(ESCAPE_OR_FORBIDDEN, unescapeCharacter);
}

/** The option `escape`: special characters are escaped and others are not, however they were written. */
export function normalizeEscapes(written: string): string {
  return expandEscapes(written).replace(/[\p{Cc}\p{Cs}\\\ufffe\uffff]/gu, escapeCharacter);
}

/** Also finds the halves of a surrogate pair, which need no escape; a Unicode pattern is slower. */
const MAY_NEED_ESCAPE = /[^ !#-.0-[\]-~\xa0-\ud7ff\ue000-\uffff]/;

/** Up to this length, a look at each character is quicker than starting a regular expression. */
const SHORT_TEXT = 12;

/** Whether a text needs no escape. It may refuse one that needs none. */
export function isPlainInJson(text: string): boolean {
  if (text.length > SHORT_TEXT) return !MAY_NEED_ESCAPE.test(text);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const isPrintable = code >= SPACE && (code <= TILDE || (code >= 0xa0 && code < 0xd800));
    if (!isPrintable || code === QUOTE || code === SLASH || code === BACKSLASH) return false;
  }
  return true;
}

/** What goes between the quotes. */
export function escapeString(text: string): string {
  return isPlainInJson(text) ? text : text.replace(/[\p{Cc}"\\/]/gu, escapeCharacter);
}

/** As `escapeString`, for text whose backslashes start escapes already. */
export function completeEscapes(text: string): string {
  return text.replace(/\\.?|[\p{Cc}"/]/gu, (part, offset: number) => {
    if (!part.startsWith("\\")) return escapeCharacter(part);
    ESCAPE.lastIndex = offset;
    return ESCAPE.test(text)
      ? part
      : fail("FOJS0007", `"${text.slice(offset, offset + 6)}" starts no valid JSON escape`);
  });
}
