import { trimWhitespace } from "../atomic/whitespace.js";
import { EMPTY } from "../items/sequence.js";
import { checkSequenceLength, checkStringLength, mostCharacters, mostItems } from "../limits/limits.js";
import { searchAnyLength } from "../regex/deep-regex.js";
import type { GroupedRegex, Replacement } from "../regex/prepare.js";

const WHITESPACE_RUN = /[ \t\n\r]+/;

export function matches(text: string | undefined, regex: RegExp): boolean {
  return searchAnyLength(hasMatch, text ?? "", regex, undefined);
}

const hasMatch = (text: string, regex: RegExp): boolean => regex.test(text);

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

export function tokenize(text: string | undefined, { regex, groupParents }: GroupedRegex): readonly string[] {
  return searchAnyLength(split, text ?? "", regex, groupParents.length);
}

export function tokenizeOnWhitespace(text = ""): readonly string[] {
  return split(trimWhitespace(text), WHITESPACE_RUN, 0);
}
