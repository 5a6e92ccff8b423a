/** Where separators go among digits, counted from the decimal point outwards. */
export interface Grouping {
  /** Each with the number of digits between it and the point, nearest first. */
  readonly separators: readonly (readonly [position: number, separator: string])[];
  /** Whether the first separator repeats at every multiple of its position. */
  readonly isRegular: boolean;
}

/** A decimal digit pattern, such as `#,##0` (Functions and Operators 4.6.1). */
export interface DigitPattern {
  /** The code point of the digit family's zero. */
  readonly zero: number;
  readonly mandatoryDigits: number;
  /** Mandatory and optional. */
  readonly digits: number;
  readonly grouping: Grouping;
}

const ASCII_ZERO = 48;

export function hasDecimalDigit(text: string): boolean {
  return /\p{Nd}/u.test(text);
}

/** Unicode keeps each family in ten code points from zero to nine, and some families adjoin. */
export function zeroOf(digit: string): number {
  const code = digit.codePointAt(0) ?? ASCII_ZERO;
  let first = code;
  while (hasDecimalDigit(String.fromCodePoint(first - 1))) first--;
  return code - ((code - first) % 10);
}

export function groupingOf(separators: Grouping["separators"], digits: number): Grouping {
  if (separators.length === 0) return { separators, isRegular: false };
  const [size, first] = separators[0];
  const isEven = separators.every(
    ([position, separator], index) => position === size * (index + 1) && separator === first,
  );
  return { separators, isRegular: isEven && digits <= size * (separators.length + 1) };
}

/** Reads a token that has a decimal digit. `reject` is told why it is not a pattern. */
export function parseDigitPattern(token: string, reject: (reason: string) => never): DigitPattern {
  const separators: [number, string][] = [];
  let zero: number | undefined;
  let mandatoryDigits = 0;
  let digits = 0;
  for (const character of Array.from(token).reverse()) {
    if (character === "#") digits++;
    else if (hasDecimalDigit(character)) {
      zero ??= zeroOf(character);
      if (zero !== zeroOf(character)) reject("its digits are of different families");
      if (digits > mandatoryDigits) reject("an optional digit is on the wrong side of a mandatory one");
      mandatoryDigits++;
      digits++;
    } else if (/[\p{L}\p{N}]/u.test(character)) reject(`"${character}" is neither a digit nor a separator`);
    else if (digits === (separators.at(-1)?.[0] ?? 0)) reject("a grouping separator is not between digits");
    else separators.push([digits, character]);
  }
  if (digits === separators.at(-1)?.[0]) reject("a grouping separator is not between digits");
  return { zero: zero ?? ASCII_ZERO, mandatoryDigits, digits, grouping: groupingOf(separators, digits) };
}

/** ASCII digits in another family. */
export function translateDigits(digits: string, zero: number): string {
  if (zero === ASCII_ZERO) return digits;
  return digits.replace(/\d/g, (digit: string): string => String.fromCodePoint(zero + Number(digit)));
}

/** The runs of ASCII digits between separators, translated, with the separators; nearest the point first. */
function splitGroups(length: number, grouping: Grouping, run: (from: number, to: number) => string): string[] {
  const { separators, isRegular } = grouping;
  const parts: string[] = [];
  let from = 0;
  for (let index = 0; isRegular || index < separators.length; index++) {
    const to = isRegular ? from + separators[0][0] : separators[index][0];
    if (to >= length) break;
    parts.push(run(from, to), separators[isRegular ? 0 : index][1]);
    from = to;
  }
  parts.push(run(from, length));
  return parts;
}

/** Writes the ASCII digits that come before a decimal point. */
export function writeIntegerDigits(digits: string, zero: number, grouping: Grouping): string {
  const { length } = digits;
  if (grouping.separators.length === 0 || length <= grouping.separators[0][0]) return translateDigits(digits, zero);
  const run = (from: number, to: number): string => translateDigits(digits.slice(length - to, length - from), zero);
  return splitGroups(length, grouping, run).reduce((right, left) => left + right);
}

/** Writes the ASCII digits that come after a decimal point. */
export function writeFractionDigits(digits: string, zero: number, grouping: Grouping): string {
  if (grouping.separators.length === 0) return translateDigits(digits, zero);
  return splitGroups(digits.length, grouping, (from, to) => translateDigits(digits.slice(from, to), zero)).join("");
}

export function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (end > 0 && digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}
