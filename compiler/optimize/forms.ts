import { qname } from "../../runtime/atomic/qname.js";
import type { ComparisonOperator } from "../../runtime/compare/operator.js";
import { LOCAL_NAMESPACE } from "../../runtime/text/namespaces.js";
import type { SequenceType } from "../../runtime/types/sequence-type.js";
import { build, call, emptySequence, letClause, newFocus, newVariable, reference } from "../expression/build.js";
import { genericCalculator, selectCalculator } from "../expression/calculators.js";
import type { Clause } from "../expression/clause.js";
import type { Expression } from "../expression/expression.js";
import { withOccurrence } from "../expression/lattice/index.js";
import type { Focus, GlobalVariable, Variable } from "../expression/module.js";
import type { Span } from "../source/span.js";
import { isAtHand } from "./patterns.js";

// Shorthands for type-checked expressions that rewrites often make.

export const ONE_NUMBER: SequenceType = { item: { kind: "atomic", name: "numeric" }, occurrence: "" };

/** A value comparison that is false if an operand is empty. Its comparer is chosen when types are next refreshed. */
export function valueTest(operator: ComparisonOperator, left: Expression, right: Expression): Expression {
  const choices = { comparer: "generic", collation: undefined, whenEmpty: "false" } as const;
  return build({ kind: "ValueComparison", operator, left, right, ...choices }, right.span);
}

export function integerArithmetic(operator: "+" | "-", left: Expression, right: Expression): Expression {
  const calculator = selectCalculator(operator, "integer", "integer") ?? genericCalculator(operator);
  return build({ kind: "Arithmetic", operator, left, right, calculator }, left.span);
}

/** Adds a global variable for work that is lifted out of a function. */
export function liftedGlobal(value: Expression, globals: GlobalVariable[]): GlobalVariable {
  const { type, span } = value;
  const name = qname(LOCAL_NAMESPACE, `invariant.${globals.length + 1}`, "local");
  const global: GlobalVariable = {
    name,
    declaredType: undefined,
    isExternal: false,
    isLifted: true,
    value,
    type,
    span,
  };
  globals.push(global);
  return global;
}

export function flwor(clauses: readonly Clause[], result: Expression, span: Span): Expression {
  return clauses.length === 0 ? result : build({ kind: "Flwor", clauses, result }, span);
}

/** `let $name := value return body($name)`, without the `let` where the value is at hand. */
export function withValue(name: string, value: Expression, body: (stored: Expression) => Expression): Expression {
  if (isAtHand(value)) return body(value);
  const variable = newVariable(name, value.type);
  const result = body(reference(variable, value.span));
  return flwor([letClause(variable, value)], result, result.span);
}

export function ifThenElse(condition: Expression, result: Expression, otherwise: Expression, span: Span): Expression {
  return build({ kind: "Conditional", branches: [{ condition, result }], otherwise }, span);
}

/** `if (exists(source)) then result else ()`. */
export function ifExists(source: Expression, result: Expression, span: Span): Expression {
  return ifThenElse(call("exists", [source], span), result, emptySequence(span), span);
}

export function allOf(operands: readonly Expression[], span: Span): Expression {
  return operands.length === 1 ? operands[0] : build({ kind: "Logical", operator: "and", operands }, span);
}

/** A focus on the items of `source`, whose context item is `item` if that is given. */
export function focusOn(source: Expression, item?: Variable): Focus {
  const focus = newFocus(withOccurrence(source.type, ""));
  return item === undefined ? focus : { ...focus, item };
}

export function itemAt(source: Expression, position: Expression, span: Span): Expression {
  return build({ kind: "Slice", source, from: position, to: "from" }, span);
}

export function inDocumentOrder(operand: Expression): Expression {
  return build({ kind: "DocumentOrder", operand }, operand.span);
}
