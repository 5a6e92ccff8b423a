import { firstFollowing, firstPreceding, nextFollowing, nextPreceding } from "../../runtime/tree/axes.js";
import { namespaceNodes } from "../../runtime/tree/namespace-nodes.js";
import { NodeItem } from "../../runtime/tree/node-item.js";
import { matchesNode } from "../../runtime/tree/node-test.js";
import { ATTRIBUTE, ELEMENT, type Handle, NameTest, NONE, type Tree } from "../../runtime/tree/tree.js";
import type { ExpressionOf } from "../expression/expression.js";
import type { Axis } from "../expression/shapes/paths.js";
import { type Frame, perExpression, type Sink } from "./frame.js";
import { nodeOf } from "./walk.js";

type Step = ExpressionOf<"AxisStep">;

interface Walk {
  readonly first: (tree: Tree, origin: Handle) => Handle;
  readonly next: (tree: Tree, node: Handle, origin: Handle) => Handle;
}

function self(_tree: Tree, node: Handle): Handle {
  return node;
}
function none(): Handle {
  return NONE;
}
function parent(tree: Tree, node: Handle): Handle {
  return tree.parent(node);
}
function nextSibling(tree: Tree, node: Handle): Handle {
  return tree.nextSibling(node);
}
function previousSibling(tree: Tree, node: Handle): Handle {
  return tree.previousSibling(node);
}
function nextInSubtree(tree: Tree, node: Handle, top: Handle): Handle {
  return tree.nextInSubtree(node, top);
}

const WALKS: Readonly<Record<Exclude<Axis, "namespace">, Walk>> = {
  self: { first: self, next: none },
  child: { first: (tree, node) => tree.firstChild(node), next: nextSibling },
  attribute: { first: (tree, node) => tree.firstAttribute(node), next: (tree, node) => tree.nextAttribute(node) },
  descendant: { first: (tree, node) => tree.nextInSubtree(node, node), next: nextInSubtree },
  "descendant-or-self": { first: self, next: nextInSubtree },
  "following-sibling": { first: nextSibling, next: nextSibling },
  "preceding-sibling": { first: previousSibling, next: previousSibling },
  following: { first: firstFollowing, next: nextFollowing },
  preceding: { first: firstPreceding, next: nextPreceding },
  parent: { first: parent, next: none },
  ancestor: { first: parent, next: parent },
  "ancestor-or-self": { first: self, next: parent },
};

function walkByName(axis: Axis, isElement: boolean, name: NameTest): Walk | undefined {
  if (!isElement)
    return axis === "attribute" ? { first: (tree, node) => tree.attribute(node, name), next: none } : undefined;
  const next = (tree: Tree, node: Handle): Handle => tree.nextElement(node, name);
  if (axis === "child") return { first: (tree, node) => tree.firstElement(node, name), next };
  if (axis === "following-sibling") return { first: next, next };
  if (axis !== "descendant") return undefined;
  return {
    first: (tree, top) => tree.firstDescendant(top, name),
    next: (tree, node, top) => tree.nextDescendant(node, top, name),
  };
}

interface Plan {
  readonly walk: Walk | undefined;
  readonly passes: (tree: Tree, node: Handle) => boolean;
}

const planOf = perExpression(({ axis, test }: Step): Plan => {
  const walk = axis === "namespace" ? undefined : WALKS[axis];
  if (test.kind === "none") return { walk, passes: () => false };
  const { nodeKind, namespace, local } = test;
  const isNamed = (nodeKind === ELEMENT || nodeKind === ATTRIBUTE) && namespace !== undefined && local !== undefined;
  if (!isNamed || test.annotation !== undefined) return { walk, passes: (tree, node) => matchesNode(tree, node, test) };
  const name = new NameTest(namespace, local);
  const direct = walkByName(axis, nodeKind === ELEMENT, name);
  if (direct !== undefined) return { walk: direct, passes: () => true };
  return { walk, passes: (tree, node) => tree.hasName(node, name) && tree.kind(node) === nodeKind };
});

export function iterateAxis(step: Step, frame: Frame, sink: Sink): boolean {
  const { tree, handle } = nodeOf(step.origin, frame);
  const { walk, passes } = planOf(step);
  if (walk === undefined)
    return namespaceNodes(tree, handle).some((node) => passes(node.tree, node.handle) && sink(node));
  for (let node = walk.first(tree, handle); node !== NONE; node = walk.next(tree, node, handle)) {
    if (passes(tree, node) && sink(new NodeItem(tree, node))) return true;
  }
  return false;
}
