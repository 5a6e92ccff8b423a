import { atomicToString } from "../atomic/atomic.js";
import { atomizeSequence } from "../items/atomize.js";
import type { Item } from "../items/item.js";
import { limitString } from "../limits/limits.js";

/** One more value in a text that has spaces between its values. */
export function addWord(text: string | undefined, word: string): string {
  return text === undefined ? word : limitString(`${text} ${word}`);
}

/** An item's typed values with spaces between, or `undefined` if it has none. */
export function spacedTextOf(item: Item | undefined): string | undefined {
  if (item === undefined || typeof item === "string") return item;
  if (typeof item === "object" && item.kind === "node") return item.tree.stringValue(item.handle);
  return atomizeSequence([item]).map(atomicToString).reduce<string | undefined>(addWord, undefined);
}
