import { COMMENT, DOCUMENT, ELEMENT, PROCESSING_INSTRUCTION, TEXT } from "../../../runtime/tree/tree.js";
import type { ItemType, NodeType, NoItemType } from "../../../runtime/types/sequence-type.js";
import { isItemSubtype } from "../../../runtime/types/subtype.js";
import { ANY_NODE } from "../../expression/lattice/index.js";
import type { ItemTerm, PatternAlternative, StepTerm, Term } from "./pattern.js";

export const CHILD_KINDS = [ELEMENT, TEXT, COMMENT, PROCESSING_INSTRUCTION] as const;

/** XSLT 3.0 §6.5. */
export function defaultPriorityOf(term: Term | ItemTerm): number {
  switch (term.kind) {
    case "item":
      return term.predicates.length === 0 ? -1 : 1;
    case "root":
      return -0.5;
    case "step":
      return term.predicates.length === 0 ? priorityOfTest(term.test) : 0.5;
    case "intersect":
    case "except":
      return defaultPriorityOf(term.left);
    default:
      return 0.5;
  }
}

function priorityOfTest(test: NodeType | NoItemType): number {
  if (test.kind === "none") return 0;
  if (test.documentElement !== undefined) return priorityOfTest(test.documentElement);
  const hasLocal = test.local !== undefined;
  if (test.annotation !== undefined) return hasLocal ? 0.25 : 0;
  if (hasLocal && (test.namespace !== undefined || test.nodeKind === PROCESSING_INSTRUCTION)) return 0;
  return hasLocal || test.namespace !== undefined ? -0.25 : -0.5;
}

/** Each node that the term selects has one of these types. */
export function typesOf(term: Term): readonly NodeType[] {
  switch (term.kind) {
    case "step":
      return typesOfStep(term);
    case "root":
      return [{ kind: "node", nodeKind: DOCUMENT }];
    case "value":
      return [{ kind: "node" }];
    case "path":
      return typesOf(term.steps[term.steps.length - 1]);
    case "filter":
      return typesOf(term.source);
    case "union":
      return term.operands.flatMap(typesOf);
    case "intersect":
    case "except":
      return typesOf(term.left);
  }
}

function typesOfStep({ axis, test }: StepTerm): readonly NodeType[] {
  if (test.kind === "none") return [];
  const isAnyChild = test.nodeKind === undefined && (axis === "child" || axis === "descendant");
  return isAnyChild ? CHILD_KINDS.map((nodeKind) => ({ kind: "node", nodeKind })) : [test];
}

/** The narrowest kind test that all these types pass. */
export function commonType(types: readonly ItemType[]): NodeType {
  const nodes = types.filter((type) => type.kind === "node");
  if (nodes.length === 0 || nodes.length < types.length) return ANY_NODE;
  const [first] = nodes;
  if (nodes.length === 1) return first;
  const { nodeKind, namespace, local } = first;
  if (nodes.some((type) => type.nodeKind !== nodeKind)) return ANY_NODE;
  const isOneName = nodes.every((type) => type.namespace === namespace && type.local === local);
  return isOneName ? { kind: "node", nodeKind, namespace, local } : { kind: "node", nodeKind };
}

export function mayBeElement(type: ItemType): boolean {
  return type.kind !== "node" || (type.nodeKind ?? ELEMENT) === ELEMENT;
}

/** Whether it is `*`, `node()` or `.`. */
export function matchesEveryElement({ term, types }: PatternAlternative): boolean {
  const isBare = (term.kind === "item" || (term.kind === "step" && term.selectsTop)) && term.predicates.length === 0;
  return isBare && types.some((type) => isItemSubtype({ kind: "node", nodeKind: ELEMENT }, type));
}

/**
 * Where the origins of a selected node lie. "above" includes the node itself. With "anywhere", every node of its tree is
 * one; with "some-anywhere", any may be.
 */
export type Reach = "parent" | "parent-or-top" | "above" | "some-anywhere" | "anywhere";

export function reachOf(term: Term): Reach {
  switch (term.kind) {
    case "step":
      if (term.selectsTop) return "parent-or-top";
      return goesOneLevelDown(term) ? "parent" : "above";
    case "root":
    case "value":
      return "anywhere";
    case "path":
      return reachOf(term.steps[0]) === "anywhere" ? "anywhere" : widestReach(term.steps);
    case "filter":
      return reachOf(term.source);
    case "union":
      return commonReach(term.operands);
    case "intersect":
    case "except":
      return commonReach([term.left, term.right]);
  }
}

export function goesOneLevelDown({ axis }: Pick<StepTerm, "axis">): boolean {
  return axis === "child" || axis === "attribute" || axis === "namespace";
}

function commonReach(terms: readonly Term[]): Reach {
  const reaches = new Set(terms.map(reachOf));
  return reaches.size === 1 ? reachOf(terms[0]) : widestReach(terms);
}

function widestReach(terms: readonly Term[]): Reach {
  const leavesAncestors = terms.map(reachOf).some((reach) => reach === "anywhere" || reach === "some-anywhere");
  return leavesAncestors ? "some-anywhere" : "above";
}
