import { limitString } from "../limits/limits.js";

/** One more value in a text that has spaces between its values. */
export function addWord(text: string | undefined, word: string): string {
  return text === undefined ? word : limitString(`${text} ${word}`);
}
