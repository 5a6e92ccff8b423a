import type { Handle, Tree } from "./tree.js";

/** A node boxed as an item. Boxes are not unique: use `isSameNode`. */
export class NodeItem {
  readonly kind = "node";

  constructor(
    readonly tree: Tree,
    readonly handle: Handle,
  ) {}
}

export function boxNode(tree: Tree, handle: Handle): NodeItem {
  return new NodeItem(tree, handle);
}

export function isSameNode(left: NodeItem, right: NodeItem): boolean {
  return left.handle === right.handle && left.tree.id === right.tree.id;
}

let treeCount = 0;

export function newTreeId(): number {
  return ++treeCount;
}
