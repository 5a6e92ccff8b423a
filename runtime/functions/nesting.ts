import { isSameNode, NodeItem } from "../tree/node-item.js";
import { compareNodes, documentOrder } from "../tree/order.js";
import { NONE } from "../tree/tree.js";

export function innermost(nodes: readonly NodeItem[]): readonly NodeItem[] {
  const sorted = documentOrder(nodes);
  return sorted.filter((node, index) => {
    const shared = index + 1 < sorted.length ? commonAncestor(node, sorted[index + 1]) : undefined;
    return shared === undefined || !isSameNode(shared, node);
  });
}

export function outermost(nodes: readonly NodeItem[]): readonly NodeItem[] {
  const sorted = documentOrder(nodes);
  const kept = sorted.slice(0, 1);
  for (let index = 1; index < sorted.length; index++) {
    // The previous node lies within the last one kept, so this one does too if their common ancestor does.
    const shared = commonAncestor(sorted[index - 1], sorted[index]);
    if (shared === undefined || compareNodes(shared, kept[kept.length - 1]) < 0) kept.push(sorted[index]);
  }
  return kept;
}

/** The nearest ancestor of `later` that is `earlier` or contains it. Over a sorted list, no node is climbed twice. */
function commonAncestor(earlier: NodeItem, later: NodeItem): NodeItem | undefined {
  const { tree } = later;
  for (let handle = tree.parent(later.handle); handle !== NONE; handle = tree.parent(handle)) {
    const ancestor = new NodeItem(tree, handle);
    if (compareNodes(ancestor, earlier) <= 0) return ancestor;
  }
  return undefined;
}
