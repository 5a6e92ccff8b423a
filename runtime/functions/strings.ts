import { type Atomic, atomicToString } from "../atomic/atomic.js";
import type { Integer } from "../atomic/integer.js";
import { collapseWhitespace, trimWhitespace } from "../atomic/whitespace.js";
import { isXmlChar } from "../atomic/xml-names.js";
import { fail } from "../errors.js";
import { checkSequenceLength, checkStringLength } from "../limits.js";
import { codePointLength, sliceCodePoints } from "./code-points.js";

const LAST_SINGLE_UNIT = 0xffff;

/** How many code points go to one call of `String.fromCodePoint`; far fewer than any engine's stack allows. */
const CHUNK_LENGTH = 4096;

/** For a result that is at most a few times as long as its input, and so is safe to build before it is checked. */
export function withinLimit(text: string): string {
  checkStringLength(text.length);
  return text;
}

export function stringJoin(values: readonly Atomic[], separator: string): string {
  if (values.length === 0) return "";
  if (values.length === 1) return atomicToString(values[0]);
  const parts = values.map(atomicToString);
  let length = separator.length * (parts.length - 1);
  for (const part of parts) length += part.length;
  checkStringLength(length);
  return parts.join(separator);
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
  const form = trimWhitespace(formName).toUpperCase();
  if (form === "") return text;
  if (!/^NFK?[CD]$/.test(form)) fail("FOCH0003", `the normalization form "${formName}" is not supported`);
  return withinLimit(text.normalize(form));
}

export function upperCase(text = ""): string {
  return withinLimit(text.toUpperCase());
}

export function lowerCase(text = ""): string {
  return withinLimit(text.toLowerCase());
}

/** What each code point becomes. */
export type Translation = Readonly<Record<number, string | undefined>>;

export function prepareTranslation(from: string, to: string): Translation {
  const replacements = Array.from(to);
  const translation: Record<number, string | undefined> = {};
  for (const [index, code] of stringToCodepoints(from).entries()) translation[code] ??= replacements[index] ?? "";
  return translation;
}

export function translate(text: string | undefined, translation: Translation): string {
  if (text === undefined) return "";
  const parts: string[] = [];
  let result = "";
  let copied = 0;
  for (let offset = 0; offset < text.length; ) {
    const code = text.codePointAt(offset) ?? 0;
    const next = offset + (code > LAST_SINGLE_UNIT ? 2 : 1);
    const replacement = translation[code];
    if (replacement !== undefined) {
      parts.push(text.slice(copied, offset), replacement);
      copied = next;
      if (parts.length >= CHUNK_LENGTH) result += parts.splice(0).join("");
    }
    offset = next;
  }
  return copied === 0 ? text : withinLimit(result + parts.join("") + text.slice(copied));
}

export function stringToCodepoints(text = ""): number[] {
  checkSequenceLength(codePointLength(text));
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

export function codepointsToString(codes: readonly Integer[]): string {
  if (codes.length === 1) return String.fromCodePoint(checkCodePoint(codes[0]));
  let text = "";
  for (let start = 0; start < codes.length; start += CHUNK_LENGTH) {
    text += String.fromCodePoint(...codes.slice(start, start + CHUNK_LENGTH).map(checkCodePoint));
  }
  return withinLimit(text);
}
