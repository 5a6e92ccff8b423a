import type { NodeItem } from "./node-item.js";
import { combineOrdered, type SetOperator, sortDistinct } from "./ordered-sets.js";
import type { Handle, Tree } from "./tree.js";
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
  return sortDistinct(nodes, compareNodes);
}

/** `documentOrder`, for nodes of one tree. */
export function orderHandles(tree: Tree, handles: readonly Handle[]): readonly Handle[] {
  return sortDistinct(handles, (left, right) => tree.compare(left, right));
}

// The operands of the set operations are in document order, without duplicates, and so are their results.

export function union(left: readonly NodeItem[], right: readonly NodeItem[]): readonly NodeItem[] {
  return combineOrdered("union", left, right, compareNodes);
}

export function intersect(left: readonly NodeItem[], right: readonly NodeItem[]): readonly NodeItem[] {
  return combineOrdered("intersect", left, right, compareNodes);
}

export function except(left: readonly NodeItem[], right: readonly NodeItem[]): readonly NodeItem[] {
  return combineOrdered("except", left, right, compareNodes);
}

/** A set operation on nodes of one tree. */
export function mergeHandles(
  tree: Tree,
  operator: SetOperator,
  left: readonly Handle[],
  right: readonly Handle[],
): readonly Handle[] {
  return combineOrdered(operator, left, right, (first, second) => tree.compare(first, second));
}
