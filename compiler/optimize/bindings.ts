import { allowsMany } from "../../runtime/types/sequence-type.js";
import type { Clause } from "../expression/clause.js";
import type { Expression } from "../expression/expression.js";
import type { Variable } from "../expression/module.js";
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
  const repeats = repeatsOperands(expression);
  if (repeats === undefined) return mapChildren(expression, outside);
  const binding = { variables: boundVariables(expression), repeats };
  let stillOutside = operandsOutside(expression);
  return mapChildren(expression, (operand) => (stillOutside-- > 0 ? outside(operand) : inside(operand, binding)));
}

/** How many operands come before the scope of the expression's variables begins. */
function operandsOutside({ kind }: Expression): number {
  if (kind === "InlineFunction") return 0;
  return kind === "Fold" ? 2 : 1;
}

/** `undefined` for an expression that binds nothing. */
export function repeatsOperands(expression: Expression): boolean | undefined {
  switch (expression.kind) {
    case "Path":
    case "SimpleMap":
    case "Filter":
    case "JoinIndex":
    case "Fold":
    case "Quantified":
      return allowsMany(expression.source.type.occurrence);
    case "InlineFunction":
      return true;
    case "TryCatch":
      return false;
    default:
      return undefined;
  }
}

/** Whether the clauses after this one may run more than once for each time that it does. */
export function isLoop(clause: Clause): boolean {
  return clause.kind === "window" || (clause.kind === "for" && allowsMany(clause.source.type.occurrence));
}

/** Whether the clause sees the whole tuple stream, so that its meaning depends on which FLWOR it is in. */
export function spansTuples({ kind }: Clause): boolean {
  return kind === "count" || kind === "groupBy" || kind === "orderBy";
}
