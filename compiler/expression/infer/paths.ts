import { ATTRIBUTE, DOCUMENT, ELEMENT, NAMESPACE, type NodeKind } from "../../../runtime/tree/tree.js";
import type { NodeType, Occurrence } from "../../../runtime/types/sequence-type.js";
import { isItemSubtype } from "../../../runtime/types/subtype.js";
import { intersectTypes } from "../lattice/intersection.js";
import { atMostOne, multiplyOccurrences, orEmpty } from "../lattice/occurrence.js";
import { isNonEmpty, isSingle } from "../lattice/predicates.js";
import { ANY_NODE, atomicType, EMPTY_TYPE, nodeType, withOccurrence } from "../lattice/types.js";
import { concatenateTypes } from "../lattice/union.js";
import type { Axis, AxisStep, JoinIndex, SetOperation, Slice } from "../shapes/paths.js";
import type { StaticType } from "../static-type.js";

export function axisStepType({ origin, axis, test }: AxisStep): StaticType {
  if (test.kind === "none") return EMPTY_TYPE;
  const passes = isItemSubtype(origin.type.item, test) || isItemSubtype(ANY_NODE, test);
  const matches = { item: test, occurrence: "*" } as const;
  switch (axis) {
    case "self": {
      const self = origin.type.item.kind === "node" ? origin.type.item : ANY_NODE;
      return intersectTypes({ item: self, occurrence: passes ? "" : "?" }, matches);
    }
    case "descendant-or-self":
    case "ancestor-or-self":
      return { item: test, occurrence: passes ? "+" : "*" };
    case "attribute":
      return intersectTypes(nodeType(ATTRIBUTE, namedOccurrence(test)), matches);
    case "namespace":
      return intersectTypes(nodeType(NAMESPACE, namedOccurrence(test)), matches);
    default:
      if (test.nodeKind !== undefined && !canReach(axis, test.nodeKind)) return EMPTY_TYPE;
      return axis === "parent" ? { item: test, occurrence: "?" } : matches;
  }
}

/** An element has at most one attribute, and one namespace node, of a name. */
function namedOccurrence(test: NodeType): Occurrence {
  return test.local !== undefined && test.namespace !== undefined ? "?" : "*";
}

function canReach(axis: Axis, kind: NodeKind): boolean {
  if (axis === "parent" || axis === "ancestor") return kind === ELEMENT || kind === DOCUMENT;
  return kind !== ATTRIBUTE && kind !== NAMESPACE && kind !== DOCUMENT;
}

/** Of `step`, evaluated once for each item of `source`. */
export function mappedType(source: StaticType, step: StaticType): StaticType {
  return withOccurrence(step, multiplyOccurrences(source.occurrence, step.occurrence));
}

export function sliceType({ source, from, to }: Slice): StaticType {
  const startsAtFirst = isSingle(from.type) && from.type.bounds?.min === 1 && from.type.bounds.max === 1;
  const occurrence = startsAtFirst && typeof to === "string" ? source.type.occurrence : orEmpty(source.type.occurrence);
  return withOccurrence(source.type, to === "from" ? atMostOne(occurrence) : occurrence);
}

export function setOperationType({ operator, left, right }: SetOperation): StaticType {
  const some = withOccurrence(left.type, orEmpty(left.type.occurrence));
  switch (operator) {
    case "union": {
      const isFilled = isNonEmpty(left.type) || isNonEmpty(right.type);
      return intersectTypes(concatenateTypes(left.type, right.type), {
        item: ANY_NODE,
        occurrence: isFilled ? "+" : "*",
      });
    }
    case "intersect":
      return intersectTypes(some, withOccurrence(right.type, orEmpty(right.type.occurrence)));
    case "except":
      return some;
  }
}

export function joinIndexType({ source }: JoinIndex): StaticType {
  const result = withOccurrence(source.type, orEmpty(source.type.occurrence));
  const signature = { parameters: [atomicType("anyAtomicType", "*")], result };
  return { item: { kind: "function", signature }, occurrence: "" };
}
