import { type Atomic, atomicToString } from "../atomic/atomic.js";
import type { Integer } from "../atomic/integer.js";
import { collapseWhitespace, trimWhitespace } from "../atomic/whitespace.js";
import { isXmlChar } from "../atomic/xml-names.js";
import { fail } from "../errors/errors.js";
import { checkSequenceLength, checkStringLength, limitString, mostItems } from "../limits/limits.js";
import { codePointLength, sliceCodePoints } from "./code-points.js";

export const LAST_SINGLE_UNIT = 0xffff;

/** How many code points go into one call as its arguments; far fewer than any engine's stack allows. */
export const CHUNK_LENGTH = 4096;

const FEW_PARTS = 8;
const SHORT_RESULT = 256;

export function stringJoin(values: readonly Atomic[], separator: string): string {
  return joinTexts(values.map(atomicToString), separator);
}

export function joinTexts(parts: readonly string[], separator: string): string {
  if (parts.length <= 1) return parts.length === 0 ? "" : limitString(parts[0]);
  let length = separator.length * (parts.length - 1);
  for (const part of parts) length += part.length;
  checkStringLength(length);
  // `+` copies no long part, which keeps a recursion that adds to a string linear. `join` leaves no pieces to collect.
  const isAdded = parts.length <= FEW_PARTS && (parts.length === 2 || length > SHORT_RESULT);
  return isAdded ? parts.reduce((text, part) => text + separator + part) : parts.join(separator);
}

export function stringLength(text = ""): number {
  return codePointLength(text);
}

export function substringFrom(text: string | undefined, start: number): string {
  return sliceCodePoints(text ?? "", Math.round(start) - 1, Number.POSITIVE_INFINITY);
}

export function substring(text: string | undefined, start: number, length: number): string {
  const index = Math.round(start) - 1;
  return sliceCodePoints(text ?? "", index, index + Math.round(length));
}

export function normalizeSpace(text = ""): string {
  return collapseWhitespace(text);
}

export function normalizeUnicode(text: string | undefined, formName: string): string {
  if (text === undefined) return "";
  if (formName === "NFC" || formName === "NFD") return limitString(text.normalize(formName));
  const form = trimWhitespace(formName).toUpperCase();
  if (form === "") return text;
  if (!/^NFK?[CD]$/.test(form)) fail("FOCH0003", `the normalization form "${formName}" is not supported`);
  return limitString(text.normalize(form));
}

export function upperCase(text = ""): string {
  return limitString(text.toUpperCase());
}

export function lowerCase(text = ""): string {
  return limitString(text.toLowerCase());
}

export function stringToCodepoints(text = ""): number[] {
  checkSequenceLength(text.length > mostItems() ? codePointLength(text) : 0);
  const codes: number[] = [];
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.codePointAt(offset) ?? 0;
    if (code > LAST_SINGLE_UNIT) offset++;
    codes.push(code);
  }
  return codes;
}

function checkCodePoint(code: Integer): number {
  if (typeof code === "number" && isXmlChar(code)) return code;
  return fail("FOCH0001", `${code} is not the code point of an XML character`);
}

/** `String.fromCharCode` takes these far more quickly than `String.fromCodePoint` takes code points. */
export function pushUnits(units: number[], code: number): void {
  if (code <= LAST_SINGLE_UNIT) units.push(code);
  else units.push(0xd7c0 + (code >> 10), 0xdc00 + (code & 0x3ff));
}

export function codepointsToString(codes: readonly Integer[]): string {
  if (codes.length === 1) return String.fromCodePoint(checkCodePoint(codes[0]));
  let text = "";
  for (let start = 0; start < codes.length; start += CHUNK_LENGTH) {
    const units: number[] = [];
    for (let index = start; index < codes.length && index < start + CHUNK_LENGTH; index++) {
      pushUnits(units, checkCodePoint(codes[index]));
    }
    text += String.fromCharCode(...units);
  }
  return limitString(text);
}
