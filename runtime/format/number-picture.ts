import { expandedName, type NamespaceBindings } from "../atomic/qname.js";
import { fail } from "../errors/errors.js";
import type { DecimalFormats } from "./decimal-format.js";
import { type Grouping, groupingOf } from "./digit-pattern.js";
import { readEQName } from "./eqname.js";

// The picture of `fn:format-number` (Functions and Operators 4.7.3 and 4.7.4).

const DEFAULT_SYMBOLS = {
  "decimal-separator": ".",
  "exponent-separator": "e",
  "grouping-separator": ",",
  "pattern-separator": ";",
  "minus-sign": "-",
  "zero-digit": "0",
  "per-mille": "‰",
  percent: "%",
  digit: "#",
  infinity: "Infinity",
  NaN: "NaN",
};

type Symbols = Readonly<typeof DEFAULT_SYMBOLS>;
type Reject = (reason: string) => never;

export interface SubPicture {
  readonly prefix: string;
  readonly suffix: string;
  /** 100 with a percent sign, 1000 with a per-mille sign, else 1. */
  readonly multiplier: number;
  readonly minimumIntegerSize: number;
  readonly minimumFractionSize: number;
  readonly maximumFractionSize: number;
  /** 0 without an exponent. */
  readonly minimumExponentSize: number;
  readonly scalingFactor: number;
  readonly integerGrouping: Grouping;
  readonly fractionGrouping: Grouping;
}

export interface NumberPicture {
  readonly symbols: Symbols;
  /** The code point of the zero digit. */
  readonly zero: number;
  readonly positive: SubPicture;
  readonly negative: SubPicture;
}

function findSymbols(formats: DecimalFormats, namespaces: NamespaceBindings, name: string | undefined): Symbols {
  if (name === undefined) return { ...DEFAULT_SYMBOLS, ...formats[""] };
  const resolved = readEQName(name, namespaces);
  const properties = resolved && formats[expandedName(resolved)];
  return { ...DEFAULT_SYMBOLS, ...(properties ?? fail("FODF1280", `no decimal format is named "${name}"`)) };
}

/** The character's role, written as the default symbol for it; "_" for a passive character. */
function roleOf(character: string, symbols: Symbols, zero: number): string {
  const digit = (character.codePointAt(0) ?? 0) - zero;
  if (digit >= 0 && digit <= 9) return "0";
  if (character === symbols.digit) return "#";
  if (character === symbols["decimal-separator"]) return ".";
  if (character === symbols["grouping-separator"]) return ",";
  return character === symbols["exponent-separator"] ? "e" : "_";
}

function count(roles: string, role: string): number {
  return roles.split(role).length - 1;
}

/** From the lengths of the groups of digits, nearest the point first. */
function groupingFrom(groups: readonly string[], separator: string): Grouping {
  const separators: [number, string][] = [];
  let position = 0;
  for (const group of groups) {
    position += group.length;
    separators.push([position, separator]);
  }
  return groupingOf(separators.slice(0, -1), position);
}

/** Splits the roles from the first active character to the last. */
function splitActivePart(roles: string, reject: Reject): { integer: string; fraction: string; exponent: string } {
  if (roles.includes("_")) reject("it has a passive character between active ones");
  const [mantissa, exponent = "", ...moreExponents] = roles.split("e");
  const [integer, fraction = "", ...moreFractions] = mantissa.split(".");
  if (moreExponents.length > 0) reject("it has several exponent separators");
  if (moreFractions.length > 0) reject("it has several decimal separators");
  if (/[^0]/.test(exponent)) reject("its exponent is not all mandatory digits");
  if (!/[0#]/.test(mantissa)) reject("it has no digit");
  if (integer.endsWith(",") || /\.,|,,/.test(mantissa)) reject("a grouping separator is misplaced");
  if (/0,?#/.test(integer) || /#,?0/.test(fraction))
    reject("an optional digit is on the wrong side of a mandatory one");
  return { integer, fraction, exponent };
}

function parseSubPicture(text: string, symbols: Symbols, zero: number, reject: Reject): SubPicture {
  const characters = Array.from(text);
  const roles = characters.map((character) => roleOf(character, symbols, zero));
  const isActive = (role: string): boolean => role !== "_" && role !== "e";
  const start = roles.findIndex(isActive);
  const end = roles.findLastIndex(isActive) + 1;
  const { integer, fraction, exponent } = splitActivePart(roles.slice(start, end).join(""), reject);
  const signs = characters.filter((character) => character === symbols.percent || character === symbols["per-mille"]);
  if (signs.length > 1) reject("it has several percent or per-mille signs");
  if (signs.length > 0 && exponent !== "") reject("it has both an exponent and a percent or per-mille sign");
  const signMultiplier = signs[0] === symbols.percent ? 100 : 1000;
  const separator = symbols["grouping-separator"];
  return {
    prefix: characters.slice(0, start).join(""),
    suffix: characters.slice(end).join(""),
    multiplier: signs.length === 0 ? 1 : signMultiplier,
    ...sizesOf(integer, fraction, exponent !== ""),
    minimumExponentSize: exponent.length,
    scalingFactor: count(integer, "0"),
    integerGrouping: groupingFrom(integer.split(",").reverse(), separator),
    fractionGrouping: groupingFrom(fraction.split(","), separator),
  };
}

type Sizes = Pick<SubPicture, "minimumIntegerSize" | "minimumFractionSize" | "maximumFractionSize">;

/** The digit counts, adjusted so that some digit is always written. */
function sizesOf(integer: string, fraction: string, hasExponent: boolean): Sizes {
  let minimumIntegerSize = count(integer, "0");
  let minimumFractionSize = count(fraction, "0");
  let maximumFractionSize = minimumFractionSize + count(fraction, "#");
  if (minimumIntegerSize === 0 && maximumFractionSize === 0) {
    if (hasExponent) minimumFractionSize = maximumFractionSize = 1;
    else minimumIntegerSize = 1;
  }
  if (hasExponent && minimumIntegerSize === 0 && integer.includes("#")) minimumIntegerSize = 1;
  if (minimumIntegerSize === 0 && minimumFractionSize === 0) minimumFractionSize = 1;
  return { minimumIntegerSize, minimumFractionSize, maximumFractionSize };
}

export function parseNumberPicture(
  formats: DecimalFormats,
  namespaces: NamespaceBindings,
  picture: string,
  formatName: string | undefined,
): NumberPicture {
  const reject = (reason: string): never => fail("FODF1310", `the picture "${picture}" is not valid: ${reason}`);
  const symbols = findSymbols(formats, namespaces, formatName);
  const zero = symbols["zero-digit"].codePointAt(0) ?? 0;
  const parts = picture.split(symbols["pattern-separator"]);
  if (parts.length > 2) reject("it has several pattern separators");
  const positive = parseSubPicture(parts[0], symbols, zero, reject);
  const negative =
    parts.length === 2
      ? parseSubPicture(parts[1], symbols, zero, reject)
      : { ...positive, prefix: symbols["minus-sign"] + positive.prefix };
  return { symbols, zero, positive, negative };
}
