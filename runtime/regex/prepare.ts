// Each function here gives plain data. For literal arguments it runs at compile time, and the module holds its result.

import { fail, XQueryError } from "../errors/errors.js";
import { detach } from "../text/text-buffer.js";
import { quoteReplacement, translateReplacement } from "./replacement.js";
import { type TranslatedPattern, translatePattern } from "./translate.js";

export interface GroupedRegex {
  readonly regex: RegExp;
  /** As in `TranslatedPattern`. */
  readonly groupParents: readonly number[];
}

export interface Separator extends GroupedRegex {
  /** The only text that the expression matches, if it is written as plain text. */
  readonly literal?: string;
}

export interface Replacement {
  readonly regex: RegExp;
  /** In JavaScript's notation. */
  readonly replacement: string;
}

interface CompiledPattern extends Separator {
  readonly matchesEmpty: boolean;
}

const MOST_REMEMBERED = 256;

let remembered: Map<string, CompiledPattern> | undefined;

/** `mode` holds further flags of JavaScript's. */
function compile(pattern: string, flags: string, mode: string): CompiledPattern {
  const key = `${mode}/${flags.length}/${flags}${pattern}`;
  const known = remembered?.get(key);
  if (known !== undefined) return known;
  // The pattern may be a slice, which would keep a whole document alive.
  const own = detach(pattern);
  const compiled = { ...instantiate(translatePattern(own, detach(flags)), mode), literal: literalOf(own, flags) };
  if (remembered === undefined || remembered.size >= MOST_REMEMBERED) remembered = new Map();
  remembered.set(detach(key), compiled);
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

function compileNonEmpty(pattern: string, flags: string, mode: string): CompiledPattern {
  const compiled = compile(pattern, flags, mode);
  if (compiled.matchesEmpty) fail("FORX0003", `the regular expression "${pattern}" matches the empty string`);
  return compiled;
}

export function prepareMatch(pattern: string, flags: string): RegExp {
  return compile(pattern, flags, "").regex;
}

const SPECIAL_OR_ESCAPE = /\\[\\|.?*+(){}[\]^$-]|([\\|.?*+(){}[\]^$])/g;

function literalOf(pattern: string, flags: string): string | undefined {
  if (flags !== "") return flags === "q" ? pattern : undefined;
  const isPlain = [...pattern.matchAll(SPECIAL_OR_ESCAPE)].every(([, special]) => special === undefined);
  return isPlain ? pattern.replace(/\\(.)/g, "$1") : undefined;
}

export function prepareSeparator(pattern: string, flags: string): Separator {
  const { regex, groupParents, literal } = compileNonEmpty(pattern, flags, "");
  return { regex, groupParents, literal };
}

export function prepareAnalysis(pattern: string, flags: string): GroupedRegex {
  const { regex, groupParents } = compileNonEmpty(pattern, flags, "dg");
  return { regex, groupParents };
}

export function prepareReplacement(pattern: string, replacement: string, flags: string): Replacement {
  const { regex, groupParents } = compileNonEmpty(pattern, flags, "g");
  if (flags.includes("q")) return { regex, replacement: quoteReplacement(replacement) };
  return { regex, replacement: translateReplacement(replacement, groupParents.length) };
}
