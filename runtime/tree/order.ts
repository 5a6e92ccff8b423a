import type { NodeItem } from "./node-item.js";
import { NAMESPACE } from "./tree.js";

/** Document order: negative, zero or positive. */
export function compareNodes(left: NodeItem, right: NodeItem): number {
  const tree = left.tree;
  if (tree === right.tree) return tree.compare(left.handle, right.handle);
  if (tree.id !== right.tree.id) return tree.id - right.tree.id;
  // Two views of the same nodes: only the one that a namespace node came with knows its handle.
  const view = tree.kind(left.handle) === NAMESPACE ? tree : right.tree;
  return view.compare(left.handle, right.handle);
}

/** Sorts nodes and drops duplicates. Nodes that are in order already come back as they are. */
export function documentOrder(nodes: readonly NodeItem[]): readonly NodeItem[] {
  if (isInDocumentOrder(nodes)) return nodes;
  const sorted = nodes.toSorted(compareNodes);
  return sorted.filter((node, index) => index === 0 || compareNodes(sorted[index - 1], node) !== 0);
}

function isInDocumentOrder(nodes: readonly NodeItem[]): boolean {
  for (let index = 1; index < nodes.length; index++) {
    if (compareNodes(nodes[index - 1], nodes[index]) >= 0) return false;
  }
  return true;
}

// The operands of the set operations are in document order, without duplicates, and so are their results.

export function union(left: readonly NodeItem[], right: readonly NodeItem[]): readonly NodeItem[] {
  if (left.length === 0) return right;
  if (right.length === 0) return left;
  const merged: NodeItem[] = [];
  let leftIndex = 0;
  let rightIndex = 0;
  while (leftIndex < left.length && rightIndex < right.length) {
    const order = compareNodes(left[leftIndex], right[rightIndex]);
    merged.push(order <= 0 ? left[leftIndex] : right[rightIndex]);
    if (order <= 0) leftIndex++;
    if (order >= 0) rightIndex++;
  }
  while (leftIndex < left.length) merged.push(left[leftIndex++]);
  while (rightIndex < right.length) merged.push(right[rightIndex++]);
  return merged;
}

export function intersect(left: readonly NodeItem[], right: readonly NodeItem[]): readonly NodeItem[] {
  return left.length <= right.length ? selectByMembership(left, right, true) : selectByMembership(right, left, true);
}

export function except(left: readonly NodeItem[], right: readonly NodeItem[]): readonly NodeItem[] {
  return right.length === 0 ? left : selectByMembership(left, right, false);
}

function selectByMembership(nodes: readonly NodeItem[], set: readonly NodeItem[], isMember: boolean): NodeItem[] {
  const selected: NodeItem[] = [];
  let position = 0;
  for (const node of nodes) {
    position = seek(set, position, node);
    const isFound = position < set.length && compareNodes(set[position], node) === 0;
    if (isFound === isMember) selected.push(node);
  }
  return selected;
}

/** The first index from `start` whose node does not precede `node`. Gallops, so a few nodes meet a large set cheaply. */
function seek(set: readonly NodeItem[], start: number, node: NodeItem): number {
  let low = start;
  let high = start;
  for (let step = 1; high < set.length && compareNodes(set[high], node) < 0; step *= 2) {
    low = high + 1;
    high = Math.min(high + step, set.length);
  }
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compareNodes(set[middle], node) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
