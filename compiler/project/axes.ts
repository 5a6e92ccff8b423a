import { ELEMENT } from "../../runtime/tree/tree.js";
import type { NodeType } from "../../runtime/types/sequence-type.js";
import type { ExpressionOf } from "../expression/expression.js";
import type { PathNode } from "./path-node.js";

export function ancestorsOf(place: PathNode, test?: NodeType): PathNode[] {
  return place.lineage.flatMap((node) => node.parents(test));
}

/** Whether a node that passes one test may pass the other. */
function overlap(one: NodeType, other: NodeType): boolean {
  const fields = ["nodeKind", "namespace", "local"] as const;
  return fields.every((field) => one[field] === undefined || other[field] === undefined || one[field] === other[field]);
}

/** Where a step leads from one place; `undefined` if the path map cannot say. */
export function followAxis(step: ExpressionOf<"AxisStep">, place: PathNode): PathNode[] | undefined {
  const { axis, test } = step;
  if (test.kind === "none") return [];
  if (test.documentElement !== undefined) return undefined;
  const passing = (places: readonly PathNode[]): PathNode[] => places.filter((node) => overlap(node.test, test));
  switch (axis) {
    case "self":
      return passing([place]);
    case "child":
    case "descendant":
    case "attribute":
      return place.isLeaf ? [] : [place.select(step, axis, test)];
    case "descendant-or-self":
      return [...passing([place]), ...(place.isLeaf ? [] : [place.select(step, "descendant", test)])];
    case "parent":
      return passing(place.parents(test));
    case "ancestor":
      return passing(ancestorsOf(place, test));
    case "ancestor-or-self":
      return passing([place, ...ancestorsOf(place, test)]);
    case "following-sibling":
    case "preceding-sibling":
      return place.parents().map((parent) => parent.select(step, "child", test));
    case "following":
    case "preceding":
      return place.lineage.slice(-1).map((root) => root.select(step, "descendant", test));
    case "namespace":
      return undefined;
  }
}

/** `descendant-or-self::node()`, where only the children or attributes of its nodes are wanted, as after `//`. */
export function passThrough(place: PathNode): PathNode[] {
  return place.isLeaf ? [] : [place, place.child("descendant", { kind: "node", nodeKind: ELEMENT })];
}
