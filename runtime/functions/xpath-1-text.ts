import { shortestDecimal } from "../atomic/decimal.js";
import { stringValueOf } from "../items/atomize.js";
import type { Item } from "../items/item.js";

/** XPath 1.0's `string()`, which writes a number without an exponent, and has no negative zero. */
export function xpath1Text(item: Item | undefined): string {
  if (typeof item !== "object" || item.kind !== "double") return stringValueOf(item);
  const text = String(item.value);
  return text.includes("e") ? shortestDecimal(item.value).toString() : text;
}
