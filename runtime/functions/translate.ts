import { limitString } from "../limits/limits.js";
import { CHUNK_LENGTH, LAST_SINGLE_UNIT, stringToCodepoints } from "./strings.js";

/** The code point that each code point becomes, or `DROPPED`. */
export type Translation = Readonly<Record<number, number | undefined>>;

const DROPPED = -1;

export function prepareTranslation(from: string, to: string): Translation {
  const replacements = stringToCodepoints(to);
  const translation: Record<number, number | undefined> = {};
  for (const [index, code] of stringToCodepoints(from).entries()) translation[code] ??= replacements[index] ?? DROPPED;
  return translation;
}

/** V8 keeps a sparse record as a hash table, so longer texts are worth a dense copy of its first part. */
const SHORT_TRANSLATION = 8;
const ASCII_CODES = 128;
const NO_TABLE: readonly number[] = [];
const asciiTables = /* @__PURE__ */ new WeakMap<Translation, readonly number[]>();

function asciiTableOf(translation: Translation): readonly number[] {
  const known = asciiTables.get(translation);
  if (known !== undefined) return known;
  const table: number[] = [];
  for (let code = 0; code < ASCII_CODES; code++) table.push(code);
  for (const code of Object.keys(translation).map(Number)) {
    if (code < ASCII_CODES) table[code] = translation[code] ?? code;
  }
  asciiTables.set(translation, table);
  return table;
}

export function translate(text: string | undefined, translation: Translation): string {
  if (text === undefined) return "";
  const ascii = text.length > SHORT_TRANSLATION ? asciiTableOf(translation) : NO_TABLE;
  let result = "";
  let units: number[] = [];
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.codePointAt(offset) ?? 0;
    if (code > LAST_SINGLE_UNIT) offset++;
    const replacement = code < ascii.length ? ascii[code] : (translation[code] ?? code);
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
