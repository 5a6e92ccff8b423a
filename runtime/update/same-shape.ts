import { attributeValue } from "../output/node-values.js";
import { END, SOURCE, START, STOP } from "../tree/native/layout.js";
import { NativeTree } from "../tree/native/native-tree.js";
import { NodeItem } from "../tree/node-item.js";
import { nameOf } from "../tree/replay.js";
import { ATTRIBUTE, ELEMENT, type Handle, NONE, TEXT } from "../tree/tree.js";
import type { TreeChanges } from "./tree-changes.js";

/**
 * Most updates only give leaves new values, so that every node keeps its handle. Then the new tree is the old one's
 * records with those ranges changed. `undefined` where the shape changes, or `top` is not all of a native tree.
 */
export function withSameShape(changes: TreeChanges, top: Handle): NodeItem | undefined {
  const { tree, valueTargets } = changes;
  if (!(tree instanceof NativeTree) || top !== 0 || tree.roots.length > 1 || valueTargets === undefined)
    return undefined;
  if (tree.records[END] < 0) return undefined;
  const clone = cloneOf(tree, valueTargets.length === 0 ? tree.records : tree.records.slice(0, tree.records[END]));
  const { records, texts } = clone;
  for (const target of valueTargets) {
    const leaf = typeof target === "number" ? leafOf(tree, target) : NONE;
    if (leaf === NONE) return undefined;
    const value = newValueOf(changes, leaf);
    if (value === "" && tree.kind(leaf) === TEXT) return undefined;
    records[leaf + SOURCE] = ~(texts.push(value) - 1);
    records[leaf + START] = 0;
    records[leaf + STOP] = value.length;
  }
  return new NodeItem(clone, top);
}

/** The node that holds a target's value: itself, or an element's only text. */
function leafOf(tree: NativeTree, target: number): number {
  if (tree.kind(target) !== ELEMENT) return target;
  const child = tree.firstChild(target);
  return child !== NONE && tree.kind(child) === TEXT && tree.nextSibling(child) === NONE ? child : NONE;
}

function newValueOf(changes: TreeChanges, leaf: number): string {
  const { tree } = changes;
  const own = changes.of(leaf)?.value ?? "";
  if (tree.kind(leaf) === ATTRIBUTE) return attributeValue(nameOf(tree, leaf), own);
  return changes.of(tree.parent(leaf))?.value ?? own;
}

function cloneOf(tree: NativeTree, records: Int32Array): NativeTree {
  const clone = new NativeTree(records);
  for (const text of tree.texts.slice(1)) clone.texts.push(text);
  clone.roots.push(0);
  clone.baseUris.push(tree.baseUris[0]);
  clone.aliases = tree.aliases && new Map(tree.aliases);
  clone.declarations = tree.declarations && new Map(tree.declarations);
  // A code that no node has must still be taken, so that the others stay the same.
  for (const { code, name, first, last } of tree.nameTable.byCode.slice(1)) {
    Object.assign(clone.nameTable.entry(name?.namespace ?? "", name?.local ?? String(code)), { name, first, last });
  }
  return clone;
}
