import { type Decimal, parseDecimal, readDecimalAt } from "../atomic/decimal.js";
import type { Integer } from "../atomic/integer.js";
import { parseInteger, readDigitsAt } from "../cast/numbers.js";
import { rangeToNumber } from "../cast/to-number.js";
import type { Handle, RangeReader, Tree } from "./tree.js";

/** Has `read` read a node's string value, in the source text where the tree has that. */
export function readValue<T, State>(tree: Tree, node: Handle, read: RangeReader<T, State>, state: State): T {
  if (tree.readValue !== undefined) return tree.readValue(node, read, state);
  const text = tree.stringValue(node);
  return read(text, 0, text.length, state);
}

/** `fn:number` of the string value. */
export function numberValue(tree: Tree, node: Handle): number {
  return readValue(tree, node, rangeToNumber, undefined);
}

/** The string value cast to xs:decimal. */
export function decimalValue(tree: Tree, node: Handle): Decimal {
  return tree.readValue?.(node, readDecimalAt, undefined) ?? parseDecimal(tree.stringValue(node));
}

/** The string value cast to xs:integer. */
export function integerValue(tree: Tree, node: Handle): Integer {
  return tree.readValue?.(node, readDigitsAt, undefined) ?? parseInteger(tree.stringValue(node));
}
