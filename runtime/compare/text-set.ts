import { readValue } from "../tree/read-value.js";
import type { Handle, Tree } from "../tree/tree.js";
import { numberText, TextNumbers } from "./text-numbers.js";

/** Texts by code point. Both ways of adding one say whether it was new. */
export class TextSet {
  readonly #numbers = new TextNumbers();

  add(text: string): boolean {
    return addRange(text, 0, text.length, this.#numbers);
  }

  /** A node's string value, which is made only if it is new. */
  addContent(tree: Tree, node: Handle): boolean {
    return readValue(tree, node, addRange, this.#numbers);
  }
}

function addRange(text: string, start: number, stop: number, numbers: TextNumbers): boolean {
  const count = numbers.texts.length;
  return numberText(text, start, stop, numbers) === count;
}

export function createTextSet(): TextSet {
  return new TextSet();
}
