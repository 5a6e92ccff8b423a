import { expandedName } from "../atomic/qname.js";
import type { Collation } from "../compare/collation.js";
import { isEquivalent } from "../compare/values.js";
import { fail } from "../errors/errors.js";
import { type Item, isAtomic } from "../items/item.js";
import { itemAt, type Sequence } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";
import type { NodeItem } from "../tree/node-item.js";
import { nameOf } from "../tree/replay.js";
import {
  ATTRIBUTE,
  COMMENT,
  DOCUMENT,
  ELEMENT,
  type Handle,
  NAMESPACE,
  NONE,
  PROCESSING_INSTRUCTION,
  type Tree,
} from "../tree/tree.js";

/** A DOM lists an element's attributes again each time that a walk turns to it from another. */
const FEW_ATTRIBUTES = 8;

type Pair = readonly [Sequence, Sequence];

export function deepEqual(
  context: DynamicContext,
  left: Sequence,
  right: Sequence,
  collation?: Collation | undefined,
): boolean {
  // The values inside maps and arrays wait here, so that no depth of nesting uses the stack.
  const pending: Pair[] = [[left, right]];
  for (let pair = pending.pop(); pair !== undefined; pair = pending.pop()) {
    const [lefts, rights] = pair;
    if (lefts.length !== rights.length) return false;
    for (let index = 0; index < lefts.length; index++) {
      if (!itemsMatch(itemAt(lefts, index), itemAt(rights, index), pending, collation, context)) return false;
    }
  }
  return true;
}

function itemsMatch(
  left: Item,
  right: Item,
  pending: Pair[],
  collation: Collation | undefined,
  context: DynamicContext,
): boolean {
  if (isFunction(left) || isFunction(right)) fail("FOTY0015", "deep-equal() cannot compare functions");
  if (isAtomic(left)) return isAtomic(right) && isEquivalent(left, right, collation, context);
  if (isAtomic(right)) return false;
  if (left.kind === "node") return right.kind === "node" && nodesMatch(left, right, collation);
  if (left.kind === "array" && right.kind === "array" && left.size === right.size) {
    for (let index = left.size - 1; index >= 0; index--) pending.push([left.member(index), right.member(index)]);
    return true;
  }
  if (left.kind !== "map" || right.kind !== "map" || left.size !== right.size) return false;
  const values = left.values();
  return left.keys().every((key, index) => {
    const other = right.get(key);
    if (other !== undefined) pending.push([values[index], other]);
    return other !== undefined;
  });
}

function isFunction(item: Item): boolean {
  return typeof item === "object" && item.kind === "function";
}

/** Walks both trees in step. */
function nodesMatch(leftTop: NodeItem, rightTop: NodeItem, collation: Collation | undefined): boolean {
  const leftTree = leftTop.tree;
  const rightTree = rightTop.tree;
  const pending: Handle[] = [];
  let left = leftTop.handle;
  let right = rightTop.handle;
  for (let isTop = true; ; isTop = false) {
    if (left !== NONE && right !== NONE) {
      if (!matchApartFromChildren(leftTree, left, rightTree, right, collation)) return false;
      if (!isTop) pending.push(leftTree.nextSibling(left), rightTree.nextSibling(right));
      left = leftTree.firstChild(left);
      right = rightTree.firstChild(right);
    } else if (left !== right) return false;
    else if (pending.length === 0) return true;
    else [left, right] = pending.splice(-2);
    left = skipIgnored(leftTree, left);
    right = skipIgnored(rightTree, right);
  }
}

/** Comments and processing instructions do not count among children. */
function skipIgnored(tree: Tree, first: Handle): Handle {
  let node = first;
  while (node !== NONE && (tree.kind(node) === COMMENT || tree.kind(node) === PROCESSING_INSTRUCTION)) {
    node = tree.nextSibling(node);
  }
  return node;
}

function matchApartFromChildren(
  leftTree: Tree,
  left: Handle,
  rightTree: Tree,
  right: Handle,
  collation: Collation | undefined,
): boolean {
  const kind = leftTree.kind(left);
  if (kind !== rightTree.kind(right) || leftTree.localName(left) !== rightTree.localName(right)) return false;
  if (kind === DOCUMENT) return true;
  if ((kind === ELEMENT || kind === ATTRIBUTE) && leftTree.namespaceUri(left) !== rightTree.namespaceUri(right))
    return false;
  if (kind !== ELEMENT) {
    return textsMatch(
      leftTree.stringValue(left),
      rightTree.stringValue(right),
      kind === NAMESPACE ? undefined : collation,
    );
  }
  // Mostly both have the same names in the same order.
  let leftAttribute = leftTree.firstAttribute(left);
  let rightAttribute = rightTree.firstAttribute(right);
  for (let count = 0; count < FEW_ATTRIBUTES && leftAttribute !== NONE && rightAttribute !== NONE; count++) {
    if (!nameOf(leftTree, leftAttribute).equals(nameOf(rightTree, rightAttribute))) break;
    if (!textsMatch(leftTree.stringValue(leftAttribute), rightTree.stringValue(rightAttribute), collation))
      return false;
    leftAttribute = leftTree.nextAttribute(leftAttribute);
    rightAttribute = rightTree.nextAttribute(rightAttribute);
  }
  if (leftAttribute === NONE || rightAttribute === NONE) return leftAttribute === rightAttribute;
  const lefts = attributeValues(leftTree, left);
  const rights = attributeValues(rightTree, right);
  return (
    lefts.size === rights.size && [...lefts].every(([name, value]) => textsMatch(value, rights.get(name), collation))
  );
}

function attributeValues(tree: Tree, element: Handle): Map<string, string> {
  const values = new Map<string, string>();
  for (let node = tree.firstAttribute(element); node !== NONE; node = tree.nextAttribute(node)) {
    values.set(expandedName(nameOf(tree, node)), tree.stringValue(node));
  }
  return values;
}

function textsMatch(left: string, right: string | undefined, collation: Collation | undefined): boolean {
  return left === right || (right !== undefined && collation?.compare(left, right) === 0);
}
