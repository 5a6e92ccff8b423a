// From the regular expressions of Functions and Operators 3.1 §5.6.1 to JavaScript's.
import { fail } from "../errors/errors.js";
import { caseVariants } from "./case-variants.js";
import { readCharacterClass } from "./character-class.js";
import { characterSource, rangesSource } from "./code-ranges.js";
import { readEscape } from "./escapes.js";
import { PatternReader } from "./pattern-reader.js";

export interface TranslatedPattern {
  readonly source: string;
  readonly flags: string;
  /** For each capturing group, the number of the one around it; 0 is the whole match. */
  readonly groupParents: readonly number[];
}

/** JavaScript's replacement strings reach groups by number only up to here, so later ones are named too. */
export const LAST_NUMBERED_GROUP = 99;

const LINE_START = "(?:^|(?<=\\n)(?!$))";
const LINE_END = "(?:(?=\\n)|(?<!\\n)$)";
const DIGIT = /[0-9]/;

export function translatePattern(pattern: string, flags: string): TranslatedPattern {
  if (!/^[smixq]*$/.test(flags)) fail("FORX0001", `"${flags}" holds a flag other than s, m, i, x and q`);
  if (flags.includes("q")) return new Translator(pattern, flags).translateLiteral();
  return new Translator(flags.includes("x") ? removeWhitespace(pattern) : pattern, flags).translate();
}

/** The flag `x`, which leaves the whitespace in character classes. */
function removeWhitespace(pattern: string): string {
  let kept = "";
  let classDepth = 0;
  let isEscaped = false;
  for (const character of pattern) {
    if (classDepth === 0 && " \t\n\r".includes(character)) continue;
    if (!isEscaped && character === "[") classDepth++;
    if (!isEscaped && character === "]") classDepth--;
    isEscaped = !isEscaped && character === "\\";
    kept += character;
  }
  return kept;
}

interface OpenGroup {
  readonly isCapturing: boolean;
  /** Its own number, or else that of the nearest capturing group around it. */
  readonly number: number;
}

class Translator {
  private readonly reader: PatternReader;
  private readonly ignoresCase: boolean;
  private readonly groupParents: number[] = [];
  private readonly openGroups: OpenGroup[] = [];
  private readonly closedGroups = new Set<number>();
  private hasBackReference = false;

  constructor(
    pattern: string,
    private readonly flags: string,
  ) {
    this.reader = new PatternReader(pattern);
    this.ignoresCase = flags.includes("i");
  }

  translateLiteral(): TranslatedPattern {
    let source = "";
    while (this.reader.peek() !== "") source += this.literal(this.reader.next());
    return { source, flags: "u", groupParents: [] };
  }

  translate(): TranslatedPattern {
    const { reader } = this;
    let source = "";
    while (reader.peek() !== "") {
      if (reader.skip("|")) source += "|";
      else if (reader.skip("(")) source += this.openGroup();
      else source += this.readPiece();
    }
    if (this.openGroups.length > 0) reader.fail("a group lacks its )");
    // Only the engine's own flag can make a back-reference ignore case.
    const flags = this.ignoresCase && this.hasBackReference ? "iu" : "u";
    return { source, flags, groupParents: this.groupParents };
  }

  private openGroup(): string {
    const parent = this.openGroups.at(-1)?.number ?? 0;
    if (this.reader.skip("?")) {
      if (!this.reader.skip(":")) this.reader.fail("only (?: may start with (?");
      this.openGroups.push({ isCapturing: false, number: parent });
      return "(?:";
    }
    const number = this.groupParents.push(parent);
    this.openGroups.push({ isCapturing: true, number });
    return number > LAST_NUMBERED_GROUP ? `(?<g${number}>` : "(";
  }

  private readPiece(): string {
    const atom = this.readAtom();
    const quantifier = this.readQuantifier();
    if (quantifier === "") return atom;
    const repeatable = atom === "^" || atom === "$" ? `(?:${atom})` : atom;
    return repeatable + quantifier + (this.reader.skip("?") ? "?" : "");
  }

  /** An atom, or the parenthesis that ends one. */
  private readAtom(): string {
    const { reader, flags } = this;
    const character = reader.next();
    switch (character) {
      case ")":
        return this.closeGroup();
      case "[":
        return readCharacterClass(reader, this.ignoresCase);
      case "\\":
        return this.readEscaped();
      case ".":
        return flags.includes("s") ? "[^]" : "[^\\n\\r]";
      case "^":
        return flags.includes("m") ? LINE_START : "^";
      case "$":
        return flags.includes("m") ? LINE_END : "$";
      case "?":
      case "*":
      case "+":
      case "{":
        return reader.fail(`${character} has nothing to repeat`);
      case "}":
      case "]":
        return reader.fail(`${character} must be escaped`);
      default:
        return this.literal(character);
    }
  }

  private closeGroup(): string {
    const group = this.openGroups.pop() ?? this.reader.fail(") closes no group");
    if (group.isCapturing) this.closedGroups.add(group.number);
    return ")";
  }

  private literal(character: string): string {
    const code = character.codePointAt(0) ?? 0;
    const variants = this.ignoresCase ? caseVariants([code, code]) : [];
    return variants.length === 0 ? characterSource(code) : `[${characterSource(code)}${rangesSource(variants)}]`;
  }

  private readEscaped(): string {
    if (/[1-9]/.test(this.reader.peek())) return this.readBackReference();
    const escaped = readEscape(this.reader);
    return typeof escaped === "string" ? `[${escaped}]` : characterSource(escaped);
  }

  /** Takes further digits only while they name a group that has opened. */
  private readBackReference(): string {
    const { reader } = this;
    let digits = reader.next();
    while (DIGIT.test(reader.peek()) && Number(digits + reader.peek()) <= this.groupParents.length) {
      digits += reader.next();
    }
    if (!this.closedGroups.has(Number(digits))) reader.fail(`\\${digits} refers to no group that ends before it`);
    this.hasBackReference = true;
    return `(?:\\${digits})`;
  }

  private readQuantifier(): string {
    const { reader } = this;
    if (/[?*+]/.test(reader.peek())) return reader.next();
    if (!reader.skip("{")) return "";
    const min = reader.readWhile(DIGIT);
    const max = reader.skip(",") ? reader.readWhile(DIGIT) : min;
    if (min === "" || !reader.skip("}")) reader.fail("a quantifier in braces is {n}, {n,} or {n,m}");
    if (max !== "" && BigInt(max) < BigInt(min)) reader.fail("a quantifier's maximum is less than its minimum");
    return max === min ? `{${min}}` : `{${min},${max}}`;
  }
}
