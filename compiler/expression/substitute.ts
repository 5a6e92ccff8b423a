import type { Span } from "../source/span.js";
import { build, newVariable, reference } from "./build.js";
import type { Expression } from "./expression.js";
import type { Variable } from "./module.js";
import { uses } from "./properties/properties.js";
import { boundVariables, mapBoundVariables, mapChildren } from "./traverse.js";

/** Replaces the references to a variable. `value` may be put in several places, so it must bind none. */
export function substitute(expression: Expression, variable: Variable, value: Expression): Expression {
  if (!uses(expression, variable)) return expression;
  if (expression.kind === "Variable") return value;
  return mapChildren(expression, (operand) => substitute(operand, variable, value));
}

export function rename(expression: Expression, from: Variable, to: Variable): Expression {
  return from === to ? expression : substitute(expression, from, reference(to, expression.span));
}

/** A copy with variables of its own, since each is bound in one place. `renamed` may hold some to start with. */
export function copy(expression: Expression, renamed = new Map<Variable, Variable>()): Expression {
  const fresh = (variable: Variable): Variable => renamed.get(variable) ?? variable;
  if (expression.kind === "Variable") return reference(fresh(expression.variable), expression.span);
  for (const variable of boundVariables(expression)) renamed.set(variable, newVariable(variable.name, variable.type));
  return mapBoundVariables(
    mapChildren(expression, (operand) => copy(operand, renamed)),
    fresh,
  );
}

/** The body of a function, with each place in it marked as reached through the call at `site`. */
export function calledAt(body: Expression, site: Span): Expression {
  const marked = new Map<Span, Span>();
  const mark = (span: Span): Span => {
    const known = marked.get(span) ?? { ...span, caller: span.caller === undefined ? site : mark(span.caller) };
    marked.set(span, known);
    return known;
  };
  const visit = (expression: Expression): Expression => build(mapChildren(expression, visit), mark(expression.span));
  return visit(body);
}
