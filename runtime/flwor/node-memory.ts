import type { Item } from "../items/item.js";
import { OpaqueItem, opened } from "../items/opaque.js";
import { EMPTY, itemAt, type Sequence } from "../items/sequence.js";
import { isSameNode, NodeItem } from "../tree/node-item.js";
import { ATTRIBUTE, NAMESPACE, NONE } from "../tree/tree.js";

interface Entry {
  readonly key: NodeItem;
  readonly value: Sequence;
}

/**
 * The values that one expression had for a node and for those around it. A loop in document order comes back to a
 * parent only while it is inside that parent, so no more need be kept.
 */
class NodeMemory extends OpaqueItem {
  /** Outermost first. */
  readonly entries: Entry[] = [];
}

export function createMemory(): Item {
  return new NodeMemory();
}

/** Whether `recall` now gives the value for this node. Forgets the nodes that it lies outside. */
export function remembers(memory: Item, key: NodeItem | undefined): boolean {
  const { entries } = opened(memory, NodeMemory);
  for (; key !== undefined && entries.length > 0; entries.pop()) {
    const latest = entries[entries.length - 1].key;
    if (isSameNode(latest, key)) return true;
    if (isAncestor(latest, key)) break;
  }
  return false;
}

export function recall(memory: Item): Sequence {
  return opened(memory, NodeMemory).entries.at(-1)?.value ?? EMPTY;
}

export function remember(memory: Item, key: NodeItem | undefined, value: Sequence): Sequence {
  if (key !== undefined) opened(memory, NodeMemory).entries.push({ key, value });
  return value;
}

function isAncestor(outer: NodeItem, { tree, handle }: NodeItem): boolean {
  if (outer.tree !== tree) return false;
  if (tree.contains !== undefined) return tree.contains(outer.handle, handle);
  let ancestor = tree.parent(handle);
  while (ancestor !== NONE && ancestor !== outer.handle) ancestor = tree.parent(ancestor);
  return ancestor !== NONE;
}

// Each of these takes nodes of the origin's tree in document order, and counts those on one of its axes.

export function countPrecedingSiblings(siblings: Sequence, origin: NodeItem): number {
  return hasSiblings(origin) ? countBefore(siblings, origin) : 0;
}

export function countFollowingSiblings(siblings: Sequence, origin: NodeItem): number {
  if (!hasSiblings(origin)) return 0;
  const before = countBefore(siblings, origin);
  return siblings.length - before - Number(isAt(siblings, before, origin));
}

export function countPreceding(nodes: Sequence, origin: NodeItem): number {
  const { tree } = origin;
  let count = countBefore(nodes, origin);
  for (let handle = tree.parent(origin.handle); handle !== NONE; handle = tree.parent(handle)) {
    const ancestor = new NodeItem(tree, handle);
    if (isAt(nodes, countBefore(nodes, ancestor), ancestor)) count--;
  }
  return count;
}

function hasSiblings({ tree, handle }: NodeItem): boolean {
  const kind = tree.kind(handle);
  return kind !== ATTRIBUTE && kind !== NAMESPACE;
}

function countBefore(nodes: Sequence, { tree, handle }: NodeItem): number {
  let low = 0;
  let high = nodes.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (tree.compare(opened(itemAt(nodes, middle), NodeItem).handle, handle) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

function isAt(nodes: Sequence, index: number, node: NodeItem): boolean {
  return index < nodes.length && isSameNode(opened(itemAt(nodes, index), NodeItem), node);
}
