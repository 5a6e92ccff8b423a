import { ATTRIBUTE, type Handle, NAMESPACE, NONE, type Tree } from "./tree.js";

// The two axes that `Tree` has no methods for. Each gives `NONE` at its end.

export function firstFollowing(tree: Tree, node: Handle): Handle {
  if (isChildOrRoot(tree, node)) return afterSubtree(tree, node);
  const owner = tree.parent(node);
  return owner === NONE ? NONE : nextFollowing(tree, owner);
}

export function nextFollowing(tree: Tree, node: Handle): Handle {
  const child = tree.firstChild(node);
  return child === NONE ? afterSubtree(tree, node) : child;
}

/** The axis runs backwards, so this is the nearest preceding node. */
export function firstPreceding(tree: Tree, node: Handle): Handle {
  for (let ancestor = node; ancestor !== NONE; ancestor = tree.parent(ancestor)) {
    const sibling = tree.previousSibling(ancestor);
    if (sibling !== NONE) return lastInSubtree(tree, sibling);
  }
  return NONE;
}

export function nextPreceding(tree: Tree, node: Handle, origin: Handle): Handle {
  const sibling = tree.previousSibling(node);
  if (sibling !== NONE) return lastInSubtree(tree, sibling);
  const parent = tree.parent(node);
  if (parent === NONE) return NONE;
  return isAncestor(tree, parent, origin) ? firstPreceding(tree, parent) : parent;
}

function isAncestor(tree: Tree, candidate: Handle, node: Handle): boolean {
  if (tree.contains !== undefined) return tree.contains(candidate, node);
  let ancestor = tree.parent(node);
  while (ancestor !== NONE && ancestor !== candidate) ancestor = tree.parent(ancestor);
  return ancestor !== NONE;
}

function isChildOrRoot(tree: Tree, node: Handle): boolean {
  const kind = tree.kind(node);
  return kind !== ATTRIBUTE && kind !== NAMESPACE;
}

function afterSubtree(tree: Tree, node: Handle): Handle {
  for (let ancestor = node; ancestor !== NONE; ancestor = tree.parent(ancestor)) {
    const sibling = tree.nextSibling(ancestor);
    if (sibling !== NONE) return sibling;
  }
  return NONE;
}

function lastInSubtree(tree: Tree, top: Handle): Handle {
  let last = top;
  let next = tree.firstChild(top);
  while (next !== NONE) {
    last = next;
    next = tree.nextSibling(last);
    if (next === NONE) next = tree.firstChild(last);
  }
  return last;
}
