import { DOCUMENT } from "../../../runtime/tree/tree.js";
import { build, call, choice, literal, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { ANY_NODE } from "../../expression/lattice/index.js";
import type { Variable } from "../../expression/module.js";
import type { Scope } from "../bind/scope.js";
import { CHILD_KINDS, goesOneLevelDown } from "./facts.js";
import { allOf, along, isContent, isOfType, isParentless, mapped, not, parentOrTop, some } from "./forms.js";
import { accepts, type Origin } from "./origin.js";
import type { StepTerm } from "./pattern.js";
import { placeIn, solePlace } from "./places.js";
import { bindPredicate, endOf, holds, isPositional, type Place, type Predicate } from "./predicates.js";
import { passing, selection } from "./selection.js";

/** `isBelow` stands for a `//` before a step that goes one level down. */
export function matchStep(step: StepTerm, node: Variable, origin: Origin, scope: Scope, isBelow = false): Expression {
  const { span } = step;
  const predicates = step.predicates.map((syntax) => bindPredicate(syntax, node, scope));
  const test = passesTest(step, node);
  if (goesOneLevelDown(step)) {
    const conditions = predicates.map((_, index) => amongSiblings(step, predicates, index, node, scope));
    return allOf([test, ...conditions, fromParent(step, node, origin, isBelow)], span);
  }
  const conditionsFrom = (from: Variable): Expression[] =>
    predicates.map((predicate, index) => {
      const place = placeIn(() => selectionBefore(step, index, from, scope), from, node, scope);
      return holds(predicate, step.axis === "self" ? solePlace(span) : place);
    });
  if (step.axis === "self") return allOf([test, ...conditionsFrom(node), accepts(origin, node, span)], span);
  const above = ancestorsOf(step, node);
  if (!predicates.some(isPositional))
    return allOf([test, ...conditionsFrom(node), some(above, (from) => accepts(origin, from, span))], span);
  return allOf(
    [test, some(above, (from) => allOf([accepts(origin, from, span), ...conditionsFrom(from)], span))],
    span,
  );
}

function passesTest({ axis, test, span }: StepTerm, node: Variable): Expression {
  if (test.kind === "none") return literal(false, span);
  const { item } = node.type;
  if (test.nodeKind === undefined && CHILD_KINDS.some((kind) => item.kind === "node" && item.nodeKind === kind))
    return literal(true, span);
  if (test.nodeKind !== undefined || (axis !== "child" && axis !== "descendant")) return isOfType(node, test, span);
  return allOf([isContent(node, span), not(isOfType(node, { kind: "node", nodeKind: DOCUMENT }, span))], span);
}

function ancestorsOf({ axis, span }: StepTerm, node: Variable): Expression {
  if (axis === "descendant") return along(node, "ancestor", span);
  // An attribute is its own only origin on descendant-or-self.
  return choice(isContent(node, span), along(node, "ancestor-or-self", span), reference(node, span));
}

function fromParent({ selectsTop, span }: StepTerm, node: Variable, origin: Origin, isBelow: boolean): Expression {
  if (origin.kind === "any") return selectsTop ? literal(true, span) : not(isParentless(node, span));
  const type = origin.kind === "passing" ? origin.type : ANY_NODE;
  const origins = selectsTop ? parentOrTop(node, span) : along(node, isBelow ? "ancestor" : "parent", span, type);
  return some(origins, (from) => accepts(origin, from, span));
}

/** The nodes that the predicate at `index` is put to. */
function selectionBefore(step: StepTerm, index: number, origin: Variable, scope: Scope): Expression {
  return selection({ ...step, predicates: step.predicates.slice(0, index), selectsTop: false }, origin, scope);
}

function amongSiblings(
  step: StepTerm,
  predicates: readonly Predicate[],
  index: number,
  node: Variable,
  scope: Scope,
): Expression {
  const { axis, test, span } = step;
  const end = endOf(predicates[index]);
  if (end !== undefined && axis === "child" && !predicates.slice(0, index).some(isPositional)) {
    const siblings = along(node, end === "first" ? "preceding-sibling" : "following-sibling", span, test);
    return call("empty", [passing(siblings, step.predicates.slice(0, index), scope)], span);
  }
  const place: Place = (part) => {
    const atParent = mapped(along(node, "parent", span), (parent) =>
      placeIn(() => selectionBefore(step, index, parent, scope), parent, node, scope)(part),
    );
    const orAlone = build({ kind: "Sequence", operands: [atParent, literal(1, span)] }, span);
    return call("head", [orAlone], span);
  };
  return holds(predicates[index], place);
}
