import { ATTRIBUTE, ELEMENT, NAMESPACE } from "../../../runtime/tree/tree.js";
import type { ItemType } from "../../../runtime/types/sequence-type.js";
import { build, narrowed, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { ANY_NODE, ONE_NODE } from "../../expression/lattice/index.js";
import type { Variable } from "../../expression/module.js";
import type { Span } from "../../source/span.js";
import type { Scope } from "../bind/scope.js";
import { commonType } from "./facts.js";
import { allOf, along, anyOf, filtered, isOfType, mapped, rootOf, some } from "./forms.js";
import { match } from "./match.js";
import { ANY_ORIGIN } from "./origin.js";
import type { Pattern, PatternAlternative } from "./pattern.js";
import { solePlace } from "./places.js";
import { bindPredicate, holds } from "./predicates.js";

/** Whether the subject, which is one item, matches any of the alternatives. */
export function matchesPattern(
  alternatives: readonly PatternAlternative[],
  subject: Variable,
  scope: Scope,
): Expression {
  const tests = alternatives.map((alternative) => matchesAlternative(alternative, subject, scope));
  return anyOf(tests, alternatives[0].span);
}

export function matchesAlternative(
  { term, types, span }: PatternAlternative,
  subject: Variable,
  scope: Scope,
): Expression {
  if (term.kind === "item") {
    const conditions = term.predicates.map((syntax) => holds(bindPredicate(syntax, subject, scope), solePlace(span)));
    return allOf(conditions, span);
  }
  const origin = narrowed(reference(subject, span), ONE_NODE);
  const self = build({ kind: "AxisStep", origin, axis: "self", test: commonType(types) }, span);
  const matches = some(self, (node) => match(term, node, ANY_ORIGIN, scope));
  return allOf([isOfType(subject, ANY_NODE, span), matches], span);
}

/** The matches in a node's tree, in document order. `scopeFor` can make each candidate the current item. */
export function selectMatching(
  { alternatives }: Pattern,
  root: Variable,
  scope: Scope,
  scopeFor: (candidate: Variable) => Scope = () => scope,
): Expression {
  const { span } = alternatives[0];
  const types = alternatives.flatMap((alternative) => alternative.types);
  const nodes = mapped(rootOf(root, span), (top) => nodesOfTypes(types, top, span));
  return filtered(nodes, ({ item }) => matchesPattern(alternatives, item, scopeFor(item)));
}

/** At least the nodes at and below `top` that have one of the types, in document order. */
export function nodesOfTypes(types: readonly ItemType[], top: Variable, span: Span): Expression {
  const test = commonType(types);
  const axisOf = { [NAMESPACE]: "namespace", [ATTRIBUTE]: "attribute" } as const;
  const mayBe = (kind: number): boolean =>
    types.some((type) => type.kind !== "node" || (type.nodeKind ?? kind) === kind);
  const axes = ([NAMESPACE, ATTRIBUTE] as const).filter(mayBe).map((kind) => axisOf[kind]);
  const sequence = (operands: readonly Expression[]): Expression => build({ kind: "Sequence", operands }, span);
  // The descendant axis follows the links between the elements of a name.
  if (axes.length === 0) return sequence([along(top, "self", span, test), along(top, "descendant", span, test)]);
  if (test.nodeKind === undefined) {
    return mapped(along(top, "descendant-or-self", span), (node) =>
      sequence([reference(node, span), ...axes.map((axis) => along(node, axis, span))]),
    );
  }
  const elements = along(top, "descendant-or-self", span, { kind: "node", nodeKind: ELEMENT });
  return sequence([along(top, "self", span, test), mapped(elements, (element) => along(element, axes[0], span, test))]);
}
