import { build, call, choice, letClause, literal, newFocus, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { mayBeAtomicOf } from "../../expression/lattice/index.js";
import type { Focus, Variable } from "../../expression/module.js";
import { uses } from "../../expression/properties/properties.js";
import { atomicType } from "../../resolve/types.js";
import type { Syntax } from "../../syntax/tree/expressions.js";
import { checked, sharing } from "../bind/bindings.js";
import { bind } from "../bind/expressions.js";
import { type Scope, withFocus } from "../bind/scope.js";
import { isConstant, orOnError } from "./forms.js";

const NUMBER = atomicType("numeric");

/** A predicate, bound for one item. */
export interface Predicate {
  readonly value: Expression;
  readonly focus: Focus;
}

/** Makes the expression for the item's position, or for the size of the sequence that it stands in. */
export type Place = (part: "position" | "size") => Expression;

export function bindPredicate(syntax: Syntax, item: Variable, scope: Scope): Predicate {
  const focus = { ...newFocus(), item };
  return { value: bind(syntax, withFocus(scope, focus)), focus };
}

/** Whether its truth may depend on the item's place. */
export function isPositional({ value, focus }: Predicate): boolean {
  return mayBeAtomicOf(value.type, "numeric") || uses(value, focus.position) || uses(value, focus.size);
}

/** Which end it asks for, if it is `[1]`, `[last()]` or one of these compared with `position()`. */
export function endOf({ value, focus }: Predicate): "first" | "last" | undefined {
  const isPart = (expression: Expression, part: Variable): boolean =>
    expression.kind === "Variable" && expression.variable === part;
  let place = value;
  if ((value.kind === "GeneralComparison" || value.kind === "ValueComparison") && value.operator === "eq") {
    if (isPart(value.left, focus.position)) place = value.right;
    else if (isPart(value.right, focus.position)) place = value.left;
  }
  if (isConstant(place, 1)) return "first";
  return isPart(place, focus.size) ? "last" : undefined;
}

/** The predicate as one boolean. The place is worked out only if it is needed. */
export function holds({ value, focus }: Predicate, place: Place): Expression {
  const { span } = value;
  const parts = (["position", "size"] as const).filter((part) => uses(value, focus[part]));
  const clauses = parts.map((part) => letClause(focus[part], place(part)));
  const position = (): Expression => (parts.includes("position") ? reference(focus.position, span) : place("position"));
  const result = truthOf(value, position);
  return orOnError(
    clauses.length === 0 ? result : build({ kind: "Flwor", clauses, result }, span),
    literal(false, span),
  );
}

function truthOf(value: Expression, position: () => Expression): Expression {
  const { span } = value;
  if (!mayBeAtomicOf(value.type, "numeric")) return call("boolean", [value], span);
  return sharing("predicate", value, span, (shared) => {
    const right = checked(shared(), NUMBER, "a predicate");
    const fields = { operator: "eq", comparer: "generic", collation: undefined, whenEmpty: "false" } as const;
    return choice(
      build({ kind: "InstanceOf", operand: shared(), required: NUMBER }, span),
      build({ kind: "ValueComparison", ...fields, left: position(), right }, span),
      call("boolean", [shared()], span),
    );
  });
}
