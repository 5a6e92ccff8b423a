import { isEmptyLiteral } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { DEFERRED, hasRole, PART, type Role } from "../../expression/roles.js";
import { forEachChild } from "../../expression/traverse.js";
import { staticError } from "../../source/static-error.js";
import type { Scope } from "./scope.js";

/**
 * An updating expression gives updates, and a simple one values. A vacuous one gives neither, and so may stand for
 * either. Version 3.0 of the Update Facility would let one expression give both, but its test suite forbids that.
 */
export type Category = "simple" | "updating" | "vacuous";

/** Raises XUST0001 where an updating expression stands for a value. */
export function categoryOf(expression: Expression): Category {
  const own = ownCategory(expression);
  const results: Partial<Record<Category, Expression>> = {};
  const isChecked = expression.kind === "BuiltInCall" && expression.callee.takesUpdates === true;
  forEachChild(expression, (child, role) => {
    // A function's body and a modify clause were checked when they were bound.
    if (isChecked || hasRole(role, DEFERRED)) return;
    const category = categoryOf(child);
    if (passesOn(expression, role)) results[category] ??= child;
    else if (category === "updating") failUpdating(child, "an update cannot stand where a value is needed");
  });
  if (results.updating && results.simple) {
    const hint = "an updating expression gives no result; to return changed nodes, use copy … modify … return";
    throw staticError("XUST0001", "a value cannot stand beside an update", results.simple.span, hint);
  }
  if (results.updating) return "updating";
  return results.vacuous && !results.simple ? "vacuous" : own;
}

/** Spares a query without updates the walk. */
export function isUpdating(expression: Expression, { module }: Scope): boolean {
  return module.program.hasUpdates === true && categoryOf(expression) === "updating";
}

/** `what` names the place of the expression. */
export function requireSimple(expression: Expression, scope: Scope, what: string, hint?: string): Expression {
  return isUpdating(expression, scope) ? failUpdating(expression, `${what} cannot be an update`, hint) : expression;
}

export function requireUpdating(expression: Expression, what: string): Expression {
  if (categoryOf(expression) !== "simple") return expression;
  throw staticError("XUST0002", `${what} must be an update or (), but gives a value`, expression.span);
}

function ownCategory(expression: Expression): Category {
  if (expression.kind !== "BuiltInCall" && expression.kind !== "UserCall") {
    return isEmptyLiteral(expression) ? "vacuous" : "simple";
  }
  if (expression.callee.isUpdating) return "updating";
  const neverReturns = expression.kind === "BuiltInCall" && expression.callee.result.item.kind === "none";
  return neverReturns ? "vacuous" : "simple";
}

function passesOn({ kind }: Expression, role: Role): boolean {
  return kind === "TryCatch" || (kind !== "Logical" && hasRole(role, PART));
}

function failUpdating({ span }: Expression, message: string, hint?: string): never {
  throw staticError("XUST0001", message, span, hint);
}
