import { letClause, newVariable } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { Parameter, Variable } from "../../expression/module.js";
import { propertiesOf } from "../../expression/properties/properties.js";
import { calledAt, copy } from "../../expression/substitute.js";
import type { Span } from "../../source/span.js";
import { flwor } from "../forms.js";
import type { Rewrite } from "../rewrite.js";

const MOST_SIZE = 40;
/** A body this small is hardly more code than its call. */
const CALL_SIZE = 8;
/** Generated queries call the same few functions from thousands of places. */
const MOST_COPIES = 64;

export function isWorthInlining(body: Expression, calls: number): boolean {
  const { size } = propertiesOf(body);
  return size <= CALL_SIZE || (size <= MOST_SIZE && calls <= MOST_COPIES);
}

/** `local:f(A)` → `let $parameter := A return BODY`, for a small function. */
export const inlineFunction: Rewrite<"UserCall"> = ({ callee, args, span }, { inlinable }) => {
  if (callee.body === undefined || !inlinable.has(callee)) return undefined;
  const body = callee.isInChain && span !== callee.span ? calledAt(callee.body, span) : callee.body;
  return bodyInPlace(callee.parameters, body, args, span);
};

export function bodyInPlace(
  parameters: readonly Parameter[],
  body: Expression,
  args: readonly Expression[],
  span: Span,
): Expression {
  const renamed = new Map<Variable, Variable>();
  const clauses = parameters.map(({ variable }, index) => {
    const local = newVariable(variable.name, args[index].type);
    renamed.set(variable, local);
    return letClause(local, args[index]);
  });
  return flwor(clauses, copy(body, renamed), span);
}
