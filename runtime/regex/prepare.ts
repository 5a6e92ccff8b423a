// Each function here gives plain data. For literal arguments it runs at compile time, and the module holds its result.
import { fail, XQueryError } from "../errors/errors.js";
import { quoteReplacement, translateReplacement } from "./replacement.js";
import { type TranslatedPattern, translatePattern } from "./translate.js";

export interface GroupedRegex {
  readonly regex: RegExp;
  /** As in `TranslatedPattern`. */
  readonly groupParents: readonly number[];
}

export interface Replacement {
  readonly regex: RegExp;
  /** In JavaScript's notation. */
  readonly replacement: string;
}

interface CompiledPattern extends GroupedRegex {
  readonly matchesEmpty: boolean;
}

const MOST_REMEMBERED = 256;

let remembered: Map<string, CompiledPattern> | undefined;

/** `mode` holds further flags of JavaScript's. */
function compile(pattern: string, flags: string, mode: string): CompiledPattern {
  const key = `${mode}/${flags.length}/${flags}${pattern}`;
  const known = remembered?.get(key);
  if (known !== undefined) return known;
  const compiled = instantiate(translatePattern(pattern, flags), mode);
  if (remembered === undefined || remembered.size >= MOST_REMEMBERED) remembered = new Map();
  remembered.set(key, compiled);
  return compiled;
}

function instantiate({ source, flags, groupParents }: TranslatedPattern, mode: string): CompiledPattern {
  try {
    const regex = new RegExp(source, flags + mode);
    return { regex, groupParents, matchesEmpty: regex.test("") };
  } catch (cause) {
    // The source is well-formed, so the engine has met a limit of its own.
    throw new XQueryError("XPDY0130", "a regular expression is too large for the JavaScript engine", { cause });
  }
}

function compileNonEmpty(pattern: string, flags: string, mode: string): GroupedRegex {
  const { regex, groupParents, matchesEmpty } = compile(pattern, flags, mode);
  if (matchesEmpty) fail("FORX0003", `the regular expression "${pattern}" matches the empty string`);
  return { regex, groupParents };
}

export function prepareMatch(pattern: string, flags: string): RegExp {
  return compile(pattern, flags, "").regex;
}

export function prepareSeparator(pattern: string, flags: string): GroupedRegex {
  return compileNonEmpty(pattern, flags, "");
}

export function prepareAnalysis(pattern: string, flags: string): GroupedRegex {
  return compileNonEmpty(pattern, flags, "dg");
}

export function prepareReplacement(pattern: string, replacement: string, flags: string): Replacement {
  const { regex, groupParents } = compileNonEmpty(pattern, flags, "g");
  if (flags.includes("q")) return { regex, replacement: quoteReplacement(replacement) };
  return { regex, replacement: translateReplacement(replacement, groupParents.length) };
}
