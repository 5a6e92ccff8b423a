import type { SequenceType } from "../../../runtime/types/sequence-type.js";
import { build, letIn, newVariable, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { nameToString } from "../../resolve/namespaces.js";
import { resolveSequenceType } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import type { TypedName } from "../../syntax/tree/types.js";
import type { Scope } from "./scope.js";

/** Evaluates `value` once, for a result that refers to it several times. */
export function sharing(
  name: string,
  value: Expression,
  span: Span,
  result: (shared: () => Expression) => Expression,
): Expression {
  const variable = newVariable(name);
  return letIn(
    variable,
    value,
    result(() => reference(variable, value.span)),
    span,
  );
}

export function checked(operand: Expression, required: SequenceType, role: string, code = "XPTY0004"): Expression {
  return build({ kind: "Check", operand, required, code, role }, operand.span);
}

export function atomized(operand: Expression): Expression {
  return build({ kind: "Atomize", operand }, operand.span);
}

/** The value of a variable, which must match its declared type. */
export function checkedValue(value: Expression, { name, type }: TypedName, scope: Scope): Expression {
  if (type === undefined) return value;
  return checked(value, resolveSequenceType(type, scope.settings.namespaces), `the value of $${nameToString(name)}`);
}

/** The items that a variable takes one at a time, each of which must match its declared type. */
export function checkedItems(
  source: Expression,
  { name, type }: TypedName,
  allowingEmpty: boolean,
  scope: Scope,
): Expression {
  if (type === undefined) return source;
  const { item, occurrence } = resolveSequenceType(type, scope.settings.namespaces);
  const needsItem = allowingEmpty && (occurrence === "" || occurrence === "+");
  const repeated = needsItem ? "+" : "*";
  return checked(
    source,
    { item, occurrence: occurrence === "0" ? "0" : repeated },
    `the values of $${nameToString(name)}`,
  );
}
