import { inverseOf } from "../../runtime/compare/operator.js";
import type { Expression, ExpressionOf } from "./expression.js";
import { factsOf } from "./kinds.js";
import type { Variable } from "./module.js";
import { isHarmless, isPure, propertiesOf } from "./properties/properties.js";
import { boundVariables, children } from "./traverse.js";

/** An expression with its operators in a normal form, and all but its variables and operands as text. */
export interface Structure {
  readonly label: string;
  readonly operands: readonly Expression[];
  readonly isCommutative: boolean;
  readonly hash: number;
}

/** The same for equal expressions. It does not tell variables apart. */
export function hashOf(expression: Expression): number {
  return expression.kind === "Variable" ? 1 : structureOf(expression).hash;
}

/** Whether two expressions are the same, but for the variables that they bind and the laws of their operators. */
export function areEqual(left: Expression, right: Expression, bound = new Map<Variable, Variable>()): boolean {
  if (left.kind === "Variable" || right.kind === "Variable") {
    if (left.kind !== "Variable" || right.kind !== "Variable") return false;
    return (bound.get(left.variable) ?? left.variable) === right.variable;
  }
  const { label, operands, isCommutative, hash } = structureOf(left);
  const other = structureOf(right);
  if (hash !== other.hash || label !== other.label || operands.length !== other.operands.length) return false;
  const rightVariables = boundVariables(right);
  for (const [index, variable] of boundVariables(left).entries()) bound.set(variable, rightVariables[index]);
  if (!isCommutative) return operands.every((operand, index) => areEqual(operand, other.operands[index], bound));
  const unmatched = [...other.operands];
  return operands.every((operand) => {
    const index = unmatched.findIndex((candidate) => areEqual(operand, candidate, bound));
    return index >= 0 && unmatched.splice(index, 1).length > 0;
  });
}

function structureOf(expression: Expression): Structure {
  const properties = propertiesOf(expression);
  properties.structure ??= computeStructure(withoutGreaterThan(expression));
  return properties.structure;
}

function computeStructure(expression: Expression): Structure {
  const label = `${expression.kind} ${detailsOf(expression)}`;
  const operands = operandsOf(expression);
  const isCommutative = commutes(expression);
  let hash = 0;
  for (const operand of operands) hash = ((isCommutative ? hash : Math.imul(hash, 31)) + hashOf(operand)) | 0;
  return { label, operands, isCommutative, hash: mixText(hash, label) };
}

function detailsOf(expression: Expression): string {
  return factsOf(expression).details(expression).join(" ");
}

/** A hash with a text added to it. */
export function mixText(start: number, text: string): number {
  let hash = start;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 16777619);
  return hash;
}

/** `b > a` is `a < b`. */
function withoutGreaterThan(expression: Expression): Expression {
  if (expression.kind === "IdentityComparison" && expression.operator === ">>") {
    return { ...expression, operator: "<<", left: expression.right, right: expression.left };
  }
  if (expression.kind !== "ValueComparison" && expression.kind !== "GeneralComparison") return expression;
  const { operator, left, right } = expression;
  if (operator !== "gt" && operator !== "ge") return expression;
  return { ...expression, operator: inverseOf(operator), left: right, right: left };
}

function commutes(expression: Expression): boolean {
  switch (expression.kind) {
    case "Logical":
      // One operand may be guarding another against an error.
      return expression.operands.every(isHarmless);
    case "Arithmetic":
      return isSumOrProduct(expression) && expression.calculator.left === expression.calculator.right;
    case "ValueComparison":
    case "GeneralComparison":
      return expression.operator === "eq" || expression.operator === "ne";
    case "IdentityComparison":
      return expression.operator === "is";
    case "SetOperation":
      return expression.operator !== "except" && isPure(expression);
    default:
      return false;
  }
}

function isSumOrProduct({ operator }: ExpressionOf<"Arithmetic">): boolean {
  return operator === "+" || operator === "*";
}

/** Those of an associative operator are flattened. Floating-point arithmetic is not associative. */
function operandsOf(expression: Expression): readonly Expression[] {
  const isAssociative =
    (expression.kind === "Arithmetic" && isSumOrProduct(expression) && expression.calculator.result === "integer") ||
    (expression.kind === "SetOperation" && expression.operator !== "except") ||
    expression.kind === "Logical";
  if (!isAssociative) return children(expression);
  const details = detailsOf(expression);
  return children(expression).flatMap((operand) =>
    operand.kind === expression.kind && detailsOf(operand) === details ? structureOf(operand).operands : operand,
  );
}
