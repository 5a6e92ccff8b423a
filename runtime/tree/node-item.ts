import type { Handle, Tree } from "./tree.js";

/** A node boxed as an item. Boxes are not unique: use `isSameNode`. */
export class NodeItem {
  readonly kind = "node";

  constructor(
    readonly tree: Tree,
    readonly handle: Handle,
  ) {}
}

export const boxNode = (tree: Tree, handle: Handle): NodeItem => new NodeItem(tree, handle);

export const isSameNode = (left: NodeItem, right: NodeItem): boolean =>
  left.handle === right.handle && left.tree.id === right.tree.id;

let treeCount = 0;

export const newTreeId = (): number => ++treeCount;
