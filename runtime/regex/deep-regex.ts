import { Backtracker, widthAt } from "./backtracker.js";
import { programOf } from "./program.js";

/**
 * For a text on which the engine's stack has overflowed: it keeps a place for each turn of a repetition, and has room
 * for a few million. `test`, `replace`, `split` and `matchAll` all go through `exec`.
 */
class DeepRegExp extends RegExp {
  override exec(text: string): RegExpExecArray | null {
    const start = this.global || this.sticky ? this.lastIndex : 0;
    try {
      return super.exec(text);
    } catch {
      return execByBacktracking(this, text, start);
    }
  }
}

/** A group that took no part has the value "", and no indices. */
export function execByBacktracking(regex: RegExp, text: string, start: number): RegExpExecArray | null {
  const program = programOf(regex);
  const backtracker = new Backtracker(program, text, regex.ignoreCase);
  regex.lastIndex = 0;
  let index = start;
  while (!backtracker.matchesAt(index)) {
    if (regex.sticky || index >= text.length) return null;
    index += widthAt(text, index);
  }
  const values: [string, ...string[]] = [""];
  const indices: [number, number][] = [];
  const groups: Record<string, string> = {};
  for (let group = 0; group < program.groupCount; group++) {
    const span = backtracker.span(group);
    if (span !== undefined) indices[group] = span;
    values[group] = span === undefined ? "" : text.slice(...span);
    groups[`g${group}`] = values[group];
  }
  if (regex.global || regex.sticky) regex.lastIndex = indices[0][1];
  return Object.assign(values, { index, input: text, indices, groups });
}

/** What `search` gives, however long the text. */
export function searchAnyLength<Argument, Result>(
  search: (text: string, regex: RegExp, argument: Argument) => Result,
  text: string,
  regex: RegExp,
  argument: Argument,
): Result {
  try {
    return search(text, regex, argument);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    regex.lastIndex = 0;
    return search(text, new DeepRegExp(regex), argument);
  }
}

function listMatches(text: string, regex: RegExp): RegExpExecArray[] {
  return [...text.matchAll(regex)];
}

/** `regex` is global. */
export function allMatches(text: string, regex: RegExp): RegExpExecArray[] {
  return searchAnyLength(listMatches, text, regex, undefined);
}

/** SpiderMonkey has a class of its own for it. */
function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError || (error instanceof Error && error.name === "InternalError");
}
