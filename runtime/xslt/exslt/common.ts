import { atomicToString, typeOfAtomic } from "../../atomic/atomic.js";
import { derivesFrom } from "../../atomic/type-names.js";
import { atomizeSequence } from "../../items/atomize.js";
import { type Item, isAtomic, isNode } from "../../items/item.js";
import { firstItem, type Sequence, toArray } from "../../items/sequence.js";
import { NodeOutput } from "../../output/node-output.js";
import type { DynamicContext } from "../../run/context.js";

/** A temporary tree is a node already. Any other value becomes a text node. */
export function exsltNodeSet(context: DynamicContext, value: Sequence): readonly Item[] {
  const items = toArray(value);
  if (items.every(isNode)) return items;
  const out = new NodeOutput(context);
  for (const item of items) {
    if (isNode(item)) out.item(item);
    else out.text(atomizeSequence([item]).map(atomicToString).join(" "));
  }
  return out.items;
}

export function exsltObjectType(value: Sequence): string {
  const item = firstItem(value);
  if (item === undefined || isNode(item)) return "node-set";
  if (!isAtomic(item)) return "external";
  const type = typeOfAtomic(item);
  if (type === "boolean") return type;
  return type === "double" || type === "float" || derivesFrom(type, "decimal") ? "number" : "string";
}
