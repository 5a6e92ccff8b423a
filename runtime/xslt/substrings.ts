import type { Integer } from "../atomic/integer.js";
import { fail, XQueryError } from "../errors/errors.js";
import { createArray } from "../items/array.js";
import type { ArrayItem } from "../items/item.js";
import { append, EMPTY } from "../items/sequence.js";
import { prepareMatch } from "../regex/prepare.js";

// xsl:analyze-string. Unlike fn:analyze-string, it allows a pattern that matches the empty string.

const XSLT_CODES: Readonly<Record<string, string>> = { FORX0001: "XTDE1145", FORX0002: "XTDE1140" };

export function prepareSubstrings(pattern: string, flags: string): RegExp {
  try {
    const regex = prepareMatch(pattern, flags);
    return new RegExp(regex.source, `${regex.flags}g`);
  } catch (error) {
    if (error instanceof XQueryError && Object.hasOwn(XSLT_CODES, error.code))
      fail(XSLT_CODES[error.code], error.message);
    throw error;
  }
}

/** Each is `[text, captured]`, where only a match has captured substrings. */
export function analyzedSubstrings(input: string | undefined, regex: RegExp): readonly ArrayItem[] {
  const text = input ?? "";
  const substrings: ArrayItem[] = [];
  let end = 0;
  const addUnmatched = (upTo: number): void => {
    if (upTo > end) append(substrings, createArray([text.slice(end, upTo), EMPTY]));
  };
  // `matchAll` would copy the regular expression at every call.
  regex.lastIndex = 0;
  for (let match = text === "" ? null : regex.exec(text); match !== null; match = regex.exec(text)) {
    addUnmatched(match.index);
    append(substrings, createArray([match[0], match.map((captured) => captured ?? "")]));
    end = match.index + match[0].length;
    if (match[0] === "") regex.lastIndex = end + ((text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1);
  }
  addUnmatched(text.length);
  return substrings;
}

export function capturedGroup(number: Integer, captured: readonly string[]): string {
  return captured[Number(number)] ?? "";
}
