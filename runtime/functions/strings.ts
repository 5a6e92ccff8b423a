import { type Atomic, atomicToString } from "../atomic/atomic.js";
import type { Integer } from "../atomic/integer.js";
import { collapseWhitespace, trimWhitespace } from "../atomic/whitespace.js";
import { isXmlChar } from "../atomic/xml-names.js";
import { fail } from "../errors.js";
import { checkSequenceLength, checkStringLength, limitString } from "../limits.js";
import { codePointLength, sliceCodePoints } from "./code-points.js";

const LAST_SINGLE_UNIT = 0xffff;

/** How many code points go into one call as its arguments; far fewer than any engine's stack allows. */
const CHUNK_LENGTH = 4096;

/** Up to this many parts, `+` is faster than `join`. */
const FEW_PARTS = 8;

export function stringJoin(values: readonly Atomic[], separator: string): string {
  if (values.length === 0) return "";
  if (values.length <= FEW_PARTS) {
    let text = atomicToString(values[0]);
    for (let index = 1; index < values.length; index++) text += separator + atomicToString(values[index]);
    return limitString(text);
  }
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
  return limitString(text.normalize(form));
}

export function upperCase(text = ""): string {
  return limitString(text.toUpperCase());
}

export function lowerCase(text = ""): string {
  return limitString(text.toLowerCase());
}

/** The code point that each code point becomes, or `DROPPED`. */
export type Translation = Readonly<Record<number, number | undefined>>;

const DROPPED = -1;

export function prepareTranslation(from: string, to: string): Translation {
  const replacements = stringToCodepoints(to);
  const translation: Record<number, number | undefined> = {};
  for (const [index, code] of stringToCodepoints(from).entries()) translation[code] ??= replacements[index] ?? DROPPED;
  return translation;
}

export function translate(text: string | undefined, translation: Translation): string {
  if (text === undefined) return "";
  let result = "";
  let units: number[] = [];
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.codePointAt(offset) ?? 0;
    if (code > LAST_SINGLE_UNIT) offset++;
    const replacement = translation[code] ?? code;
    if (replacement === DROPPED) continue;
    if (replacement <= LAST_SINGLE_UNIT) units.push(replacement);
    else units.push(0xd7c0 + (replacement >> 10), 0xdc00 + (replacement & 0x3ff));
    if (units.length >= CHUNK_LENGTH) {
      result += String.fromCharCode(...units);
      units = [];
    }
  }
  return limitString(result + String.fromCharCode(...units));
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
  return limitString(text);
}
