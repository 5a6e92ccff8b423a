import type { Clause } from "../expression/clause.js";
import type { Expression } from "../expression/expression.js";
import type { Variable } from "../expression/module.js";
import { hasRole, REPEATED, SCOPED } from "../expression/roles.js";
import { boundVariables, mapChildren } from "../expression/traverse.js";

/** The variables that are in scope in an operand, and whether it may be evaluated more than once. */
export interface Binding {
  readonly variables: readonly Variable[];
  readonly repeats: boolean;
}

/** `mapChildren` for any kind but a FLWOR, which tells apart the operands in the scope of the expression's variables. */
export function mapScoped(
  expression: Expression,
  outside: (operand: Expression) => Expression,
  inside: (operand: Expression, binding: Binding) => Expression,
): Expression {
  return mapChildren(expression, (operand, role) => {
    const repeats = hasRole(role, REPEATED);
    if (!repeats && !hasRole(role, SCOPED)) return outside(operand);
    return inside(operand, { variables: boundVariables(expression), repeats });
  });
}

/** Whether the clause sees the whole tuple stream, so that its meaning depends on which FLWOR it is in. */
export function spansTuples({ kind }: Clause): boolean {
  return kind === "count" || kind === "groupBy" || kind === "orderBy";
}
