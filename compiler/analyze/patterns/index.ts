import { XQueryError } from "../../../runtime/errors/errors.js";
import { ATTRIBUTE, ELEMENT, NAMESPACE } from "../../../runtime/tree/tree.js";
import type { ItemType, NodeType } from "../../../runtime/types/sequence-type.js";
import { build, letIn, literal, narrowed, newVariable, reference } from "../../expression/build.js";
import { type DispatchCase, dispatch } from "../../expression/dispatching.js";
import type { Expression } from "../../expression/expression.js";
import { ANY_NODE } from "../../expression/lattice/index.js";
import type { Variable } from "../../expression/module.js";
import type { DispatchRule } from "../../expression/shapes/dispatch.js";
import { copy } from "../../expression/substitute.js";
import type { SourceFile, Span } from "../../source/span.js";
import { parse } from "../../syntax/index.js";
import type { Scope } from "../bind/scope.js";
import { allOf, along, anyOf, filtered, isConstant, isOfType, mapped, ONE_NODE, rootOf, some } from "./forms.js";
import { match } from "./match.js";
import { ANY_ORIGIN } from "./origin.js";
import type { Pattern, PatternAlternative } from "./pattern.js";
import { solePlace } from "./places.js";
import { bindPredicate, holds } from "./predicates.js";
import { patternOf } from "./read.js";

export { matchesEveryElement, mayBeElement } from "./facts.js";
export type { Pattern, PatternAlternative };

/** Reads an XSLT 3.0 pattern. The names in its steps are resolved here, and its predicates where it is used. */
export function readPattern(file: SourceFile, scope: Scope): Pattern {
  try {
    const { body } = parse(file, "xpath", scope.module.program.options.limits?.nesting);
    return body === undefined ? { alternatives: [] } : patternOf(body, scope, "xslt");
  } catch (error) {
    if (error instanceof XQueryError && error.code === "XPST0003")
      throw new XQueryError("XTSE0340", error.message, { location: error.location, frame: error.frame });
    throw error;
  }
}

/** Whether the subject, which is one item, matches any of the alternatives. */
export function matchesPattern(
  alternatives: readonly PatternAlternative[],
  subject: Variable,
  scope: Scope,
): Expression {
  const tests = alternatives.map((alternative) => matchesAlternative(alternative, subject, scope));
  return anyOf(tests, alternatives[0].span);
}

function matchesAlternative({ term, types, span }: PatternAlternative, subject: Variable, scope: Scope): Expression {
  if (term.kind === "item") {
    const conditions = term.predicates.map((syntax) => holds(bindPredicate(syntax, subject, scope), solePlace(span)));
    return allOf(conditions, span);
  }
  const origin = narrowed(reference(subject, span), ONE_NODE);
  const self = build({ kind: "AxisStep", origin, axis: "self", test: commonType(types) }, span);
  const matches = some(self, (node) => match(term, node, ANY_ORIGIN, scope));
  return allOf([isOfType(subject, ANY_NODE, span), matches], span);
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

export interface PatternRule {
  readonly alternative: PatternAlternative;
  readonly scope: Scope;
  /** Evaluated only for a subject that matches. */
  readonly guard?: Expression;
  readonly result: Expression;
}

/** The result of the first rule that the subject, which is one item, matches. */
export function dispatchOn(
  subject: Variable,
  rules: readonly PatternRule[],
  otherwise: Expression,
  span: Span,
): Expression {
  const cases = rules.map((rule) => caseOf(rule, subject));
  return cases.length === 0 ? otherwise : dispatch(subject, cases, otherwise, span);
}

/** Whether the subject, which is one node, matches none of many alternatives. It costs what `dispatchOn` does. */
export function matchesNone(
  subject: Variable,
  choices: readonly Pick<PatternRule, "alternative" | "scope">[],
  span: Span,
): Expression {
  const result = literal(false, span);
  const rules = choices.flatMap((choice) => caseOf({ ...choice, result }, subject).rules);
  if (rules.length === 0) return literal(true, span);
  return dispatch(subject, [{ rules, ifNoNode: undefined, result }], literal(true, span), span);
}

function caseOf({ alternative, scope, guard, result }: PatternRule, subject: Variable): DispatchCase {
  const { term, types, span } = alternative;
  // A guard may be needed several times, and each copy must have variables of its own.
  const guarded = (matches: Expression): Expression => (guard ? allOf([matches, copy(guard)], span) : matches);
  const ruleFor = (test: NodeType, matches: Expression): DispatchRule => {
    const condition = guarded(matches);
    return { test, condition: isConstant(condition, true) ? undefined : condition };
  };
  if (term.kind === "item") {
    const matches = (): Expression => matchesAlternative(alternative, subject, scope);
    return { rules: [ruleFor(ANY_NODE, matches())], ifNoNode: guarded(matches()), result };
  }
  const nodeRule = (test: NodeType): DispatchRule => {
    const required = { item: test, occurrence: "" } as const;
    const node = newVariable(subject.name, required);
    const matches = match(term, node, ANY_ORIGIN, scope);
    const value = narrowed(reference(subject, span), required);
    return ruleFor(test, matches.kind === "Literal" ? matches : letIn(node, value, matches, span));
  };
  const tests = types.filter((type) => type.kind === "node");
  // Each name gets a rule, so that other names pay nothing. So does each kind of `node()`, which then needs no condition.
  const isBare = term.kind === "step" && term.predicates.length === 0;
  const isWorthSplitting = tests.length > 0 && (isBare || tests.every(({ local }) => local !== undefined));
  return { rules: (isWorthSplitting ? tests : [commonType(tests)]).map(nodeRule), ifNoNode: undefined, result };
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
