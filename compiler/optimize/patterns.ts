import { type AtomicTypeName, derivesFrom } from "../../runtime/atomic/type-names.js";
import type { Expression, ExpressionOf } from "../expression/expression.js";
import type { Variable } from "../expression/module.js";

/** The first argument, if this is a call of the built-in function `id`. */
export function argumentOf(expression: Expression, id: string): Expression | undefined {
  return expression.kind === "BuiltInCall" && expression.callee.id === id ? expression.args[0] : undefined;
}

export function isReferenceTo(expression: Expression, variable: Variable): boolean {
  return expression.kind === "Variable" && expression.variable === variable;
}

/** Whether its value is already at hand, so that repeating it costs nothing. */
export function isAtHand({ kind }: Expression): boolean {
  return kind === "Variable" || kind === "Global" || kind === "Literal";
}

export function isExactlyOne({ type }: Expression): boolean {
  return type.occurrence === "" && type.item.kind !== "none";
}

export function givesNodes({ type }: Expression): boolean {
  return type.item.kind === "node";
}

export function givesAtomic({ type }: Expression, name: AtomicTypeName): boolean {
  return type.item.kind === "atomic" && derivesFrom(type.item.name, name);
}

export function givesText(expression: Expression): boolean {
  return (
    givesAtomic(expression, "string") || givesAtomic(expression, "untypedAtomic") || givesAtomic(expression, "anyURI")
  );
}

export function mayGiveUntyped({ type: { item } }: Expression): boolean {
  return item.kind !== "atomic" || item.name === "untypedAtomic" || item.name === "anyAtomicType";
}

export function conjunctsOf(condition: Expression): readonly Expression[] {
  return condition.kind === "Logical" && condition.operator === "and" ? condition.operands : [condition];
}

export type Comparison = ExpressionOf<"ValueComparison" | "GeneralComparison">;

/** The expression, if it is a comparison that is true if some pair of values passes, and otherwise false. */
export function asExistential(expression: Expression): Comparison | undefined {
  if (expression.kind === "GeneralComparison") return expression.xpath1Compatible ? undefined : expression;
  if (expression.kind !== "ValueComparison") return undefined;
  return expression.whenEmpty === "false" || isExactlyOne(expression) ? expression : undefined;
}
