import { fail } from "../errors/errors.js";
import { type DigitPattern, hasDecimalDigit, parseDigitPattern } from "./digit-pattern.js";
import { isKnownSequence, type Numbering, PLAIN_DIGITS } from "./numbering.js";

// The picture of `fn:format-date` and its kin (Functions and Operators 9.8.4).

/** A variable marker, such as `[MNn,3-3]`. Its `sequence` may also be a style of name, or "Z". */
export interface Marker extends Numbering {
  readonly component: string;
  readonly isTraditional: boolean;
  readonly minimumWidth: number;
  /** 0 if there is none. */
  readonly maximumWidth: number;
}

/** Literal text and markers. */
export type DatePicture = readonly (string | Marker)[];

type Reject = (reason: string) => never;

const COMPONENTS = "YMDdFWwHhPmsfZzCE";
const NAMED_COMPONENTS = "MFPZzCE";
const MAX_WIDTH = 10_000;

export function isNameStyle(sequence: string): boolean {
  return sequence === "N" || sequence === "n" || sequence === "Nn";
}

function defaultToken(component: string): string {
  if ("FPCE".includes(component)) return "n";
  if ("Zz".includes(component)) return "01:01";
  return "ms".includes(component) ? "01" : "1";
}

function isSupported(token: string, component: string): boolean {
  if (isNameStyle(token)) return NAMED_COMPONENTS.includes(component);
  if ("PCE".includes(component)) return false;
  if (hasDecimalDigit(token)) return true;
  return "Zz".includes(component) ? token === "Z" : component !== "f" && isKnownSequence(token);
}

function parseWidths(text: string, reject: Reject): readonly [minimum: number, maximum: number] {
  const [, minimumText, maximumText = "*"] =
    /^(\*|\d+)(?:-(\*|\d+))?$/.exec(text) ?? reject(`"${text}" is not a width`);
  const minimum = minimumText === "*" ? 1 : Number(minimumText);
  const maximum = maximumText === "*" ? Infinity : Number(maximumText);
  if (minimum < 1 || maximum < minimum) reject(`the width "${text}" allows nothing`);
  if (minimum > MAX_WIDTH) reject(`a width may be at most ${MAX_WIDTH}`);
  return [minimum, maximum > MAX_WIDTH ? 0 : maximum];
}

function parsePattern(token: string, component: string, minimumWidth: number, reject: Reject): DigitPattern {
  // The digits of a fraction run from the point to the right.
  const pattern = parseDigitPattern(component === "f" ? Array.from(token).reverse().join("") : token, reject);
  return "Zz".includes(component)
    ? pattern
    : { ...pattern, mandatoryDigits: Math.max(pattern.mandatoryDigits, minimumWidth) };
}

function parseMarker(text: string, reject: Reject): Marker {
  const component = text.slice(0, 1);
  if (component === "" || !COMPONENTS.includes(component)) reject(`[${text}] names no component`);
  const comma = text.lastIndexOf(",");
  const [minimumWidth, maximumWidth] = parseWidths(comma < 0 ? "*" : text.slice(comma + 1), reject);
  const modifiers = text.slice(1, comma < 0 ? text.length : comma);
  const second = /(?<=.)(?:[co](?:\([^()]+\))?[at]?|[at])$/.exec(modifiers)?.[0] ?? "";
  const first = modifiers.slice(0, modifiers.length - second.length);
  const isStated = isSupported(first, component);
  // A width overrides the two digits that minutes and seconds have by default.
  const fallback = comma >= 0 && "ms".includes(component) ? "1" : defaultToken(component);
  const token = isStated ? first : fallback;
  const hasDigits = hasDecimalDigit(token);
  return {
    component,
    sequence: hasDigits ? "" : token,
    pattern: hasDigits ? parsePattern(token, component, minimumWidth, reject) : PLAIN_DIGITS,
    isOrdinal: second.startsWith("o"),
    isTraditional: second.endsWith("t"),
    minimumWidth,
    maximumWidth,
  };
}

export function parseDatePicture(picture: string): DatePicture {
  const reject = (reason: string): never => fail("FOFD1340", `the picture "${picture}" is not valid: ${reason}`);
  return Array.from(picture.matchAll(/\[\[|\]\]|\[[^\]]*\]?|[^[\]]+|\]/g), ([token]) => {
    if (token === "[[" || token === "]]") return token[0];
    if (token === "]") return reject('a literal "]" must be doubled');
    if (!token.startsWith("[")) return token;
    if (!token.endsWith("]")) return reject('a "[" is not closed');
    return parseMarker(token.slice(1, -1).replace(/[ \t\r\n]/g, ""), reject);
  });
}
