import { checkSequenceLength } from "../limits/limits.js";
import { readValue } from "../tree/read-value.js";
import type { Handle, Tree } from "../tree/tree.js";
import { LONGEST_PACKED, numberText, TextNumbers } from "./text-numbers.js";

/** Texts by code point. Both ways of adding one say whether it was new. */
export class TextSet {
  readonly short = new TextNumbers();
  long: Set<string> | undefined = undefined;

  add(text: string): boolean {
    return addRange(text, 0, text.length, this);
  }

  /** A node's string value. A short one is made only if it is new. */
  addContent(tree: Tree, node: Handle): boolean {
    return readValue(tree, node, addRange, this);
  }
}

function addRange(text: string, start: number, stop: number, set: TextSet): boolean {
  const { short } = set;
  if (stop - start <= LONGEST_PACKED) {
    const count = short.texts.length;
    return numberText(text, start, stop, short) === count;
  }
  set.long ??= new Set();
  const { long } = set;
  const { size } = long;
  checkSequenceLength(long.add(text.substring(start, stop)).size + short.texts.length);
  return long.size > size;
}

export function createTextSet(): TextSet {
  return new TextSet();
}
