import { compareDecimals } from "../atomic/decimal.js";
import { isNumeric } from "../atomic/numeric.js";
import { fail } from "../errors/errors.js";
import { documentOrder } from "../tree/order.js";
import { DOCUMENT, type Handle, type Tree } from "../tree/tree.js";
import { effectiveBoolean } from "./boolean-value.js";
import { type Item, isAtomic, isNode } from "./item.js";
import { itemAt, type Sequence } from "./sequence.js";

/** A leading `/`. */
export const documentOf = (tree: Tree, node: Handle): Handle => {
  const root = tree.root(node);
  if (tree.kind(root) !== DOCUMENT) fail("XPDY0050", "a path starts with /, but the context node is in no document");
  return root;
};

/** The result of a path from what its last step gave: nodes are sorted, and other items are not. */
export function pathResult(items: readonly Item[]): readonly Item[] {
  if (items.every(isNode)) return documentOrder(items);
  if (items.some(isNode)) fail("XPTY0018", "the last step of a path gave both nodes and other items");
  return items;
}

/** The truth of a predicate: a number is compared with the position. */
export function predicateHolds(value: Sequence, position: number): boolean {
  const only = value.length === 1 ? itemAt(value, 0) : undefined;
  if (only === undefined || !isAtomic(only) || !isNumeric(only)) return effectiveBoolean(value);
  if (typeof only === "object" && (only.kind === "double" || only.kind === "float")) return only.value === position;
  return compareDecimals(only, position) === 0;
}
