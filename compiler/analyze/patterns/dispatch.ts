import type { NodeType } from "../../../runtime/types/sequence-type.js";
import { letIn, literal, narrowed, newVariable, reference } from "../../expression/build.js";
import { type DispatchCase, dispatch } from "../../expression/dispatching.js";
import type { Expression } from "../../expression/expression.js";
import { ANY_NODE } from "../../expression/lattice/index.js";
import type { Variable } from "../../expression/module.js";
import type { DispatchRule } from "../../expression/shapes/dispatch.js";
import { copy } from "../../expression/substitute.js";
import type { Span } from "../../source/span.js";
import type { Scope } from "../bind/scope.js";
import { commonType } from "./facts.js";
import { allOf, isConstant } from "./forms.js";
import { match } from "./match.js";
import { matchesAlternative } from "./matching.js";
import { ANY_ORIGIN } from "./origin.js";
import type { PatternAlternative } from "./pattern.js";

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
