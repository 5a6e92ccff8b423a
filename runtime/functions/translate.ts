import { limitString } from "../limits/limits.js";
import { CHUNK_LENGTH, LAST_SINGLE_UNIT, pushUnits, stringToCodepoints } from "./strings.js";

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
const LONGEST_TABLE = 0x3100;

interface Table {
  readonly codes: readonly number[];
  /** The highest code point that changes. */
  readonly highest: number;
}

const NO_TABLE: Table = { codes: [], highest: 0x10ffff };
const tables = /* @__PURE__ */ new WeakMap<Translation, Table>();

function tableOf(translation: Translation): Table {
  const known = tables.get(translation);
  if (known !== undefined) return known;
  // Such keys are listed in ascending order.
  const changed = Object.keys(translation).map(Number);
  const codes: number[] = [];
  for (const code of changed.filter((each) => each < LONGEST_TABLE)) {
    while (codes.length < code) codes.push(codes.length);
    codes.push(translation[code] ?? code);
  }
  const table = { codes, highest: changed.at(-1) ?? -1 };
  tables.set(translation, table);
  return table;
}

export function translate(text: string | undefined, translation: Translation): string {
  if (text === undefined) return "";
  const { codes, highest } = text.length > SHORT_TRANSLATION ? tableOf(translation) : NO_TABLE;
  let result = "";
  let units: number[] | undefined;
  for (let offset = 0; offset < text.length; offset++) {
    const unit = text.charCodeAt(offset);
    const code = unit < 0xd800 ? unit : (text.codePointAt(offset) ?? 0);
    const replacement = code < codes.length ? codes[code] : code > highest ? code : (translation[code] ?? code);
    // Up to the first change, nothing is copied.
    if (units === undefined && replacement !== code) {
      result = text.slice(0, offset);
      units = [];
    }
    if (code > LAST_SINGLE_UNIT) offset++;
    if (units === undefined || replacement === DROPPED) continue;
    pushUnits(units, replacement);
    if (units.length >= CHUNK_LENGTH) result += String.fromCharCode(...units.splice(0));
  }
  return units === undefined ? text : limitString(result + String.fromCharCode(...units));
}
