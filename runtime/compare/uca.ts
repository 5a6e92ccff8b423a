import { fail } from "../errors/errors.js";
import type { Collation, TextMatch } from "./collation.js";
import { type CompareText, canGrowInto, endOfCollationUnit } from "./collation-units.js";
import { compareCodepoints } from "./strings.js";

type Parameters = ReadonlyMap<string, string>;

/** The values of each keyword of F&O 3.1 §5.3.3 that `Intl.Collator` can honour. */
const SUPPORTED: Readonly<Record<string, RegExp>> = {
  fallback: /^(yes|no)$/,
  strength: /^(primary|secondary|tertiary|quaternary|identical|[1-5])$/,
  maxVariable: /^punct$/,
  alternate: /^(non-ignorable|shifted|blanked)$/,
  backwards: /^(yes|no)$/,
  normalization: /^(yes|no)$/,
  caseLevel: /^(yes|no)$/,
  caseFirst: /^(upper|lower)$/,
  numeric: /^(yes|no)$/,
};

const STRENGTHS = ["primary", "secondary", "tertiary", "quaternary", "identical"];

/** `query` is what follows the URI's `?`. `undefined` if `fallback=no` and some parameter cannot be honoured. */
export function createUcaCollation(query: string): Collation | undefined {
  const parameters = new Map<string, string>();
  let isExact = true;
  for (const parameter of query.split(";")) {
    const [keyword, value = ""] = parameter.split("=");
    if (isSupported(keyword, value)) parameters.set(keyword, value);
    else if (parameter !== "") isExact = false;
  }
  return isExact || parameters.get("fallback") !== "no" ? new UcaCollation(parameters) : undefined;
}

function isSupported(keyword: string, value: string): boolean {
  if (keyword !== "lang") return Object.hasOwn(SUPPORTED, keyword) && SUPPORTED[keyword].test(value);
  try {
    return Intl.Collator.supportedLocalesOf(value).length > 0;
  } catch {
    return false;
  }
}

function strengthOf(parameters: Parameters): number {
  const strength = parameters.get("strength") ?? "tertiary";
  return STRENGTHS.indexOf(strength) + 1 || Number(strength);
}

function intlComparison(parameters: Parameters, overrides: Intl.CollatorOptions, locale?: string): CompareText {
  const caseFirst = parameters.get("caseFirst");
  // English has no tailoring, and unlike the host's locale it is the same everywhere.
  return new Intl.Collator(locale ?? parameters.get("lang") ?? "en", {
    numeric: parameters.get("numeric") === "yes",
    ignorePunctuation: (parameters.get("alternate") ?? "non-ignorable") !== "non-ignorable",
    caseFirst: caseFirst === "upper" || caseFirst === "lower" ? caseFirst : undefined,
    ...overrides,
  }).compare;
}

/** The comparisons to try in turn: `Intl` stops at the third level, and has no case level after the second. */
function levelsOf(parameters: Parameters): CompareText[] {
  const strength = strengthOf(parameters);
  // Canadian French is the root order with its accents compared backwards.
  const accentLocale = parameters.get("backwards") === "yes" ? "fr-CA" : undefined;
  // Each comparison goes through the levels before its own, so those need none unless they are special.
  const isPlain = accentLocale === undefined && parameters.get("caseLevel") !== "yes";
  const levels = strength === 1 || !isPlain ? [intlComparison(parameters, { sensitivity: "base" })] : [];
  if (strength === 2 || (strength > 2 && !isPlain))
    levels.push(intlComparison(parameters, { sensitivity: "accent" }, accentLocale));
  if (parameters.get("caseLevel") === "yes") levels.push(intlComparison(parameters, { sensitivity: "case" }));
  if (strength >= 3) levels.push(intlComparison(parameters, { sensitivity: "variant" }));
  if (strength >= 4 && parameters.get("alternate") === "shifted") {
    levels.push(intlComparison(parameters, { ignorePunctuation: false }));
  }
  if (strength === 5) levels.push((left, right) => compareCodepoints(left.normalize("NFD"), right.normalize("NFD")));
  return levels;
}

class UcaCollation implements Collation {
  readonly key = undefined;
  private readonly levels: readonly CompareText[];
  private readonly comparePrimary: CompareText;

  constructor(private readonly parameters: Parameters) {
    this.levels = levelsOf(parameters);
    this.comparePrimary = intlComparison(parameters, { sensitivity: "base" });
  }

  compare(left: string, right: string): number {
    for (const level of this.levels) {
      const order = level(left, right);
      if (order !== 0) return order;
    }
    return 0;
  }

  find(text: string, part: string): TextMatch | undefined {
    if (this.isIgnorable(part)) return { start: 0, end: 0 };
    for (let start = 0, next = 0; start < text.length; start = next) {
      next = this.endOfUnit(text, start);
      const end = this.isIgnorable(text.slice(start, next)) ? undefined : this.endOfMatch(text, part, start, next);
      if (end !== undefined) return { start, end };
    }
    return undefined;
  }

  startsWith(text: string, part: string): boolean {
    return this.isIgnorable(part) || this.endOfMatch(text, part, 0, this.endOfUnit(text, 0)) !== undefined;
  }

  endsWith(text: string, part: string): boolean {
    for (let start = 0; ; ) {
      const next = this.endOfUnit(text, start);
      if (this.compare(text.slice(start), part) === 0) return true;
      if (start === text.length) return false;
      start = next;
    }
  }

  private isIgnorable(text: string): boolean {
    return this.compare(text, "") === 0;
  }

  /** The next place where a match may start or end. */
  private endOfUnit(text: string, start: number): number {
    if (this.parameters.get("numeric") === "yes") fail("FOCH0004", "a numeric collation cannot match substrings");
    return endOfCollationUnit(text, start, this.comparePrimary);
  }

  private endOfMatch(text: string, part: string, start: number, firstEnd: number): number | undefined {
    for (let end = firstEnd; ; end = this.endOfUnit(text, end)) {
      const candidate = text.slice(start, end);
      if (this.compare(candidate, part) === 0) return end;
      if (end === text.length || !canGrowInto(candidate, part, this.comparePrimary)) return undefined;
    }
  }
}
