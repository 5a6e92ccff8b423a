import { fail } from "../errors/errors.js";
import { describeKind } from "../items/describe.js";
import { type Item, isNode } from "../items/item.js";
import { itemAt, type Sequence } from "../items/sequence.js";
import { NodeItem } from "../tree/node-item.js";
import {
  ATTRIBUTE,
  COMMENT,
  DOCUMENT,
  ELEMENT,
  NAMESPACE,
  NONE,
  type NodeKind,
  PROCESSING_INSTRUCTION,
  TEXT,
} from "../tree/tree.js";

/** What an updating expression takes as its target, and the type error for anything else. */
export interface TargetRule {
  readonly expression: string;
  readonly kinds: readonly NodeKind[];
  readonly code: string;
}

const KIND_NAMES: Readonly<Record<NodeKind, string>> = {
  [ELEMENT]: "element",
  [ATTRIBUTE]: "attribute",
  [TEXT]: "text node",
  [PROCESSING_INSTRUCTION]: "processing instruction",
  [COMMENT]: "comment",
  [DOCUMENT]: "document",
  [NAMESPACE]: "namespace node",
};

export function singleTarget(target: Sequence, { expression, kinds, code }: TargetRule): NodeItem {
  if (target.length === 0) fail("XUDY0027", `the target of ${expression} is empty: it must select one node`);
  const item = itemAt(target, 0);
  if (target.length === 1 && isNode(item) && kinds.includes(item.tree.kind(item.handle))) return item;
  if (target.length > 1) {
    const advice = "to change each, write for $node in … return";
    fail(code, `the target of ${expression} must be one node, but is ${target.length} items; ${advice}`);
  }
  const allowed = kinds.map((kind) => KIND_NAMES[kind]).join(" or ");
  return fail(code, `the target of ${expression} must be one ${allowed}, but is ${describeItem(item)}`);
}

export function parentOfTarget(target: NodeItem, code: string): NodeItem {
  const parent = target.tree.parent(target.handle);
  if (parent === NONE) fail(code, `${describeItem(target)} has no parent`);
  return new NodeItem(target.tree, parent);
}

export function describeItem(item: Item): string {
  if (!isNode(item)) return describeKind(item);
  const kind = KIND_NAMES[item.tree.kind(item.handle)];
  const name = item.tree.name(item.handle);
  return name === undefined ? `a ${kind}` : `the ${kind} ${name}`;
}
