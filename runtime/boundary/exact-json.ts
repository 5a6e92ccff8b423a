import { firstItem, toSequence } from "../items/sequence.js";
import { readJson } from "../json/reader.js";
import { JsonItemBuilder } from "../json/to-items.js";
import { toExactItem } from "./exact-items.js";
import { EXACT_NUMBERS } from "./exact-numbers.js";

/** A double gives back any fifteen digits, unless it is very large or small. */
const MAY_LOSE_DIGITS = /[\d.]{16}|\d[eE][+-]?\d{3}/;

/** An input for a query with exact numbers: `parsed`, which `JSON.parse` gave for `text`, unless that lost a digit. */
export function withEveryDigit(parsed: unknown, text: string): unknown {
  if (!MAY_LOSE_DIGITS.test(text)) return parsed;
  const builder = new JsonItemBuilder("use-last", EXACT_NUMBERS);
  readJson(text, builder, (written) => JSON.parse(`"${written}"`));
  const item = firstItem(toSequence(builder.values[0]));
  return item === undefined ? null : toExactItem(item);
}
