import { DOCUMENT } from "../../../runtime/tree/tree.js";
import { build, emptySequence, newFocus, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { ANY_NODE } from "../../expression/lattice/index.js";
import type { Variable } from "../../expression/module.js";
import type { Syntax } from "../../syntax/tree/expressions.js";
import { checked } from "../bind/bindings.js";
import { bind } from "../bind/expressions.js";
import { unionOf } from "../bind/operators.js";
import { type Scope, withFocus } from "../bind/scope.js";
import { allOf, along, filtered, isOfType, isParentless, mapped, not, orOnError, rootOf } from "./forms.js";
import type { StepTerm, Term, ValueTerm } from "./pattern.js";
import { bindPredicate, holds } from "./predicates.js";

/** What a term selects from an origin, in document order. Only a position needs this: a match is found upwards. */
export function selection(term: Term, origin: Variable, scope: Scope): Expression {
  const { span } = term;
  switch (term.kind) {
    case "step":
      return stepSelection(term, origin, scope);
    case "root":
      return mapped(rootOf(origin, span), (root) => along(root, "self", span, { kind: "node", nodeKind: DOCUMENT }));
    case "value":
      return valueSelection(term, origin, scope);
    case "path":
      return term.steps.slice(1).reduce(
        (source, step) => {
          const operand = mapped(source, (node) => selection(step, node, scope));
          return build({ kind: "DocumentOrder", operand }, span);
        },
        selection(term.steps[0], origin, scope),
      );
    case "filter":
      return passing(selection(term.source, origin, scope), term.predicates, scope);
    case "union":
      return unionOf(term.operands.map((operand) => selection(operand, origin, scope)));
    case "intersect":
    case "except": {
      const [left, right] = [term.left, term.right].map((operand) => selection(operand, origin, scope));
      return build({ kind: "SetOperation", operator: term.kind, left, right }, span);
    }
  }
}

export function passing(source: Expression, predicates: readonly Syntax[], scope: Scope): Expression {
  return predicates.reduce(
    (nodes, syntax) =>
      filtered(nodes, (focus) =>
        holds(bindPredicate(syntax, focus.item, scope), (part) => reference(focus[part], syntax.span)),
      ),
    source,
  );
}

function stepSelection(step: StepTerm, origin: Variable, scope: Scope): Expression {
  const { axis, test, predicates, span } = step;
  const below = passing(along(origin, axis, span, test), predicates, scope);
  if (!step.selectsTop) return below;
  const top = filtered(along(origin, "self", span, test), ({ item }) =>
    allOf([isParentless(item, span), not(isOfType(item, { kind: "node", nodeKind: DOCUMENT }, span))], span),
  );
  return build({ kind: "Sequence", operands: [passing(top, predicates, scope), below] }, span);
}

function valueSelection({ value, span }: ValueTerm, origin: Variable, scope: Scope): Expression {
  const items = bind(value, withFocus(scope, { ...newFocus(), item: origin }));
  const nodes = filtered(items, ({ item }) => isOfType(item, ANY_NODE, span));
  return orOnError(checked(nodes, { item: ANY_NODE, occurrence: "*" }, "a pattern's start"), emptySequence(span));
}
