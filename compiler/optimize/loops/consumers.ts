import type { Expression } from "../../expression/expression.js";
import { isAtMostOne } from "../../expression/lattice/index.js";
import { CUT_SHORT, DRAINED, hasRole, PART } from "../../expression/roles.js";
import { children, childrenWithRole, forEachChild } from "../../expression/traverse.js";

/** The operands of which only the first few items may be read. `isCutShort` says so of the expression itself. */
export function operandsCutShort(expression: Expression, isCutShort: boolean): readonly Expression[] {
  const mayStopEarly = isCutShort && !isAtMostOne(expression.type);
  const found: Expression[] = [];
  forEachChild(expression, (operand, role) => {
    if (hasRole(role, CUT_SHORT) || (mayStopEarly && !hasRole(role, DRAINED))) found.push(operand);
  });
  return found;
}

/** The operands that are read to their end if they are evaluated. `isDrained` says so of the expression itself. */
export function operandsDrained(expression: Expression, isDrained: boolean): readonly Expression[] {
  const always = childrenWithRole(expression, DRAINED);
  if (!isDrained) return always;
  return expression.kind === "SimpleMap" ? children(expression) : [...always, ...childrenWithRole(expression, PART)];
}
