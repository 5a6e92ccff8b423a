import { isWhitespace, splitOnWhitespace, trimWhitespace } from "../atomic/whitespace.js";
import { EMPTY } from "../items/sequence.js";
import { checkSequenceLength, checkStringLength, mostCharacters, mostItems } from "../limits/limits.js";
import { searchAnyLength } from "../regex/deep-regex.js";
import type { Replacement, Separator } from "../regex/prepare.js";

const WHITESPACE_RUN = /[ \t\n\r]+/;

/** Up to this length, a loop splits a text more quickly than the engine does. */
const SHORT_TEXT = 200;

export function matches(text: string | undefined, regex: RegExp): boolean {
  return searchAnyLength(hasMatch, text ?? "", regex, undefined);
}

function hasMatch(text: string, regex: RegExp): boolean {
  return regex.test(text);
}

export function replace(text: string | undefined, { regex, replacement }: Replacement): string {
  return text === undefined ? "" : searchAnyLength(replaceMatches, text, regex, replacement);
}

function replaceMatches(text: string, regex: RegExp, replacement: string): string {
  if (text.length * replacement.length > mostCharacters()) checkReplacedLength(text, regex, replacement);
  const result = text.replace(regex, replacement);
  checkStringLength(result.length);
  return result;
}

/** Refuses a result that is certain to be too long, before memory is spent on it. */
function checkReplacedLength(text: string, regex: RegExp, replacement: string): void {
  const fixedLength = replacement.replace(/\$(\d\d|<g\d+>|.)/g, "").length;
  let length = 0;
  for (const _ of text.matchAll(regex)) {
    length += fixedLength;
    checkStringLength(length);
  }
}

/** `split` puts the groups of each separator after the token before it. */
function split(text: string, separator: RegExp, groupCount: number): readonly string[] {
  if (text === "") return EMPTY;
  const stride = groupCount + 1;
  const mostParts = (mostItems() + 1) * stride;
  const parts = text.length * stride < mostParts ? text.split(separator) : text.split(separator, mostParts);
  const tokens = stride === 1 ? parts : parts.filter((_, index) => index % stride === 0);
  checkSequenceLength(tokens.length);
  return tokens;
}

export function tokenize(text: string | undefined, separator: Separator): readonly string[] {
  if (text === undefined || text === "") return EMPTY;
  const { regex, groupParents, literal } = separator;
  return literal === undefined ? searchAnyLength(split, text, regex, groupParents.length) : splitAt(text, literal);
}

function splitAt(text: string, separator: string): readonly string[] {
  const tokens: string[] = [];
  let start = 0;
  for (let end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
    checkSequenceLength(tokens.push(text.slice(start, end)) + 1);
    start = end + separator.length;
  }
  tokens.push(text.slice(start));
  return tokens;
}

export function tokenizeOnWhitespace(text = ""): readonly string[] {
  if (text.length > SHORT_TEXT) return split(trimWhitespace(text), WHITESPACE_RUN, 0);
  const words = splitOnWhitespace(text);
  checkSequenceLength(words.length);
  return words;
}

/** `count(tokenize(…))`, which need not make the tokens. */
export function countTokens(text: string | undefined, separator: Separator): number {
  const { literal } = separator;
  if (text === undefined || text === "" || literal === undefined) return tokenize(text, separator).length;
  let count = 1;
  for (let at = text.indexOf(literal); at >= 0; at = text.indexOf(literal, at + literal.length)) count++;
  return count;
}

export function countWords(text = ""): number {
  let count = 0;
  let isInWord = false;
  for (let index = 0; index < text.length; index++) {
    const isLetter = !isWhitespace(text.charCodeAt(index));
    if (isLetter && !isInWord) count++;
    isInWord = isLetter;
  }
  return count;
}
