import { type Item, isAtomic } from "../items/item.js";
import { type Sequence, toArray } from "../items/sequence.js";
import { DOCUMENT, ELEMENT, NONE, TEXT } from "../tree/tree.js";

/** Whether the items would add nothing to an element (XSLT 3.0 §8.4.2). */
export function isVacuous(items: Sequence): boolean {
  return toArray(items).every((item) => {
    if (isAtomic(item)) return String(item) === "";
    if (item.kind === "array") return everyMember(item.size, (index) => isVacuous(item.member(index)));
    if (item.kind !== "node") return false;
    const kind = item.tree.kind(item.handle);
    return (kind === TEXT || kind === DOCUMENT) && isEmptyItem(item);
  });
}

/** What `xsl:where-populated` keeps (XSLT 3.0 §8.4.1). */
export function populatedItems(items: Sequence): Sequence {
  return toArray(items).filter((item) => !isEmptyItem(item));
}

function isEmptyItem(item: Item): boolean {
  if (isAtomic(item)) return String(item) === "";
  if (item.kind === "map") return item.size === 0;
  if (item.kind === "array") return everyMember(item.size, (index) => toArray(item.member(index)).every(isEmptyItem));
  if (item.kind === "function") return false;
  const { tree, handle } = item;
  const kind = tree.kind(handle);
  return kind === ELEMENT || kind === DOCUMENT ? tree.firstChild(handle) === NONE : tree.stringValue(handle) === "";
}

function everyMember(size: number, holds: (index: number) => boolean): boolean {
  for (let index = 0; index < size; index++) if (!holds(index)) return false;
  return true;
}
