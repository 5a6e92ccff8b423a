import type { Expression } from "./expression.js";
import type { UserFunction } from "./module.js";
import { hasRole, PART, type Role, TAIL } from "./roles.js";
import { childrenWithRole, mapChildren } from "./traverse.js";

function leavesWithRole(expression: Expression, role: Role): Expression[] {
  const operands = childrenWithRole(expression, role);
  return operands.length === 0 ? [expression] : operands.flatMap((operand) => leavesWithRole(operand, role));
}

/** The expressions whose value is the whole result, with nothing left to do afterwards. */
export function tailsOf(expression: Expression): Expression[] {
  return leavesWithRole(expression, TAIL);
}

/** The expressions whose items go to the result as they are. */
export function partsOf(expression: Expression): Expression[] {
  return leavesWithRole(expression, PART);
}

/** Transforms the operands that are in tail position; `undefined` if there are none. */
export function mapTailOperands(
  expression: Expression,
  transform: (tail: Expression) => Expression,
): Expression | undefined {
  if (childrenWithRole(expression, TAIL).length === 0) return undefined;
  return mapChildren(expression, (operand, role) => (hasRole(role, TAIL) ? transform(operand) : operand));
}

/**
 * Whether it may end in a call to `callee` that only adds to the items before it, as in `(head($all), local:f(…))`.
 * Where those go straight to the result, that is a tail call as well.
 */
export function appendsCallTo(callee: UserFunction, expression: Expression): boolean {
  if (expression.kind !== "Sequence") return false;
  const ends = expression.operands.slice(-1).flatMap(tailsOf);
  return ends.some((end) => (end.kind === "UserCall" && end.callee === callee) || appendsCallTo(callee, end));
}

/** Adds each call in tail position, and the expressions that lead to one. Says whether there is any. */
export function addTailCalls(expression: Expression, found: Set<Expression>): boolean {
  let endsInCall = expression.kind === "UserCall" || expression.kind === "DynamicCall";
  for (const operand of childrenWithRole(expression, TAIL)) endsInCall = addTailCalls(operand, found) || endsInCall;
  if (endsInCall) found.add(expression);
  return endsInCall;
}
