import { DOCUMENT } from "../../../runtime/tree/tree.js";
import type { NodeType } from "../../../runtime/types/sequence-type.js";
import { call, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { ANY_NODE } from "../../expression/lattice/index.js";
import type { Variable } from "../../expression/module.js";
import type { Scope } from "../bind/scope.js";
import { goesOneLevelDown, reachOf, typesOf } from "./facts.js";
import { allOf, anyOf, isOfType, not, rootOf, some } from "./forms.js";
import { matchStep } from "./match-step.js";
import { ANY_ORIGIN, accepts, candidates, type Origin } from "./origin.js";
import type { FilterTerm, IntersectExceptTerm, Term, ValueTerm } from "./pattern.js";
import { placeIn } from "./places.js";
import { bindPredicate, holds, isPositional } from "./predicates.js";
import { selection } from "./selection.js";

/** Whether the term selects `node` from such an origin. It is read from right to left, going up from the node. */
export function match(term: Term, node: Variable, origin: Origin, scope: Scope): Expression {
  const { span } = term;
  switch (term.kind) {
    case "step":
      return matchStep(term, node, origin, scope);
    case "root":
      return allOf([isOfType(node, { kind: "node", nodeKind: DOCUMENT }, span), anywhere(term, node, origin)], span);
    case "value":
      return allOf([isAmong(term, node, scope), anywhere(term, node, origin)], span);
    case "path":
      return matchPath(term.steps, node, origin, scope);
    case "filter":
      return matchFilter(term, node, origin, scope);
    case "union":
      if (origin.kind === "passing") return fromEachOrigin(term, node, origin, scope);
      return anyOf(
        term.operands.map((operand) => match(operand, node, origin, scope)),
        span,
      );
    case "intersect":
    case "except":
      return matchBoth(term, node, origin, scope);
  }
}

function anywhere({ span }: Term, node: Variable, origin: Origin): Expression {
  if (origin.kind !== "passing") return literal(true, span);
  return some(candidates("anywhere", node, span), origin.holds);
}

function isAmong(term: ValueTerm, node: Variable, scope: Scope): Expression {
  return some(rootOf(node, term.span), (root) => {
    const position = placeIn(() => selection(term, root, scope), root, node, scope)("position");
    return call("boolean", [position], term.span);
  });
}

function matchPath(steps: readonly Term[], node: Variable, origin: Origin, scope: Scope): Expression {
  const last = steps[steps.length - 1];
  if (steps.length === 1) return match(last, node, origin, scope);
  const isBelow = last.kind === "step" && goesOneLevelDown(last) && isDoubleSlash(steps[steps.length - 2]);
  const earlier = steps.slice(0, isBelow ? -2 : -1);
  const before: Origin =
    earlier.length === 0
      ? origin
      : {
          kind: "passing",
          type: soleTypeOf(earlier[earlier.length - 1]),
          holds: (from) => matchPath(earlier, from, origin, scope),
        };
  return isBelow ? matchStep(last, node, before, scope, true) : match(last, node, before, scope);
}

function isDoubleSlash(term: Term): boolean {
  if (term.kind !== "step" || term.axis !== "descendant-or-self") return false;
  return term.predicates.length === 0 && term.test.kind === "node" && term.test.nodeKind === undefined;
}

function soleTypeOf(term: Term): NodeType {
  const types = typesOf(term);
  return types.length === 1 ? types[0] : ANY_NODE;
}

/** Tries each possible origin in turn. `also` gives further conditions on one from which the term selects the node. */
function fromEachOrigin(
  term: Term,
  node: Variable,
  origin: Origin,
  scope: Scope,
  also: (from: Variable) => readonly Expression[] = () => [],
): Expression {
  const { span } = term;
  const selectsFrom = (from: Variable): Expression[] => [
    match(term, node, { kind: "same", node: from }, scope),
    ...also(from),
  ];
  if (origin.kind === "same") return allOf(selectsFrom(origin.node), span);
  const reach = reachOf(term);
  if (reach === "anywhere") {
    const fromRoot = some(rootOf(node, span), (root) => allOf(selectsFrom(root), span));
    return allOf([fromRoot, anywhere(term, node, origin)], span);
  }
  return some(candidates(reach, node, span), (from) =>
    allOf([...selectsFrom(from), accepts(origin, from, span)], span),
  );
}

function matchFilter(filter: FilterTerm, node: Variable, origin: Origin, scope: Scope): Expression {
  const predicates = filter.predicates.map((syntax) => bindPredicate(syntax, node, scope));
  const conditionsFrom = (from: Variable): Expression[] =>
    predicates.map((predicate, index) => {
      const before = { ...filter, predicates: filter.predicates.slice(0, index) };
      return holds(
        predicate,
        placeIn(() => selection(before, from, scope), from, node, scope),
      );
    });
  if (predicates.some(isPositional)) return fromEachOrigin(filter.source, node, origin, scope, conditionsFrom);
  return allOf([match(filter.source, node, origin, scope), ...conditionsFrom(node)], filter.span);
}

/** Both operands select from the same origin, which matters unless that is settled by the node alone. */
function matchBoth(term: IntersectExceptTerm, node: Variable, origin: Origin, scope: Scope): Expression {
  const { left, right, span } = term;
  const rightFrom = (from: Origin): Expression => {
    const selects = match(right, node, from, scope);
    return term.kind === "except" ? not(selects) : selects;
  };
  const reach = reachOf(term);
  if (reach === "parent" || reach === "parent-or-top" || reachOf(right) === "anywhere")
    return allOf([match(left, node, origin, scope), rightFrom(ANY_ORIGIN)], span);
  if (origin.kind === "same") return allOf([match(left, node, origin, scope), rightFrom(origin)], span);
  const holdsAt = (from: Variable): Expression =>
    allOf([rightFrom({ kind: "same", node: from }), accepts(origin, from, span)], span);
  return match(left, node, { kind: "passing", type: ANY_NODE, holds: holdsAt }, scope);
}
