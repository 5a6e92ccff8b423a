import type { AtomicTypeName } from "../../../runtime/atomic/type-names.js";
import { build, failure } from "../../expression/build.js";
import { selectCalculator } from "../../expression/calculators.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { atomicNameOf, atomicType, isSingle } from "../../expression/lattice/index.js";
import { checked, converted } from "./conversions.js";

/** Chooses the calculator, and promotes the operands to its types. */
export function specializeArithmetic(arithmetic: ExpressionOf<"Arithmetic">): Expression {
  const { operator, span } = arithmetic;
  // Only a duration can be multiplied or divided by a number without being one.
  const takesNumbersOnly = operator !== "*" && operator !== "div";
  const left = takesNumbersOnly ? matchedTo(arithmetic.right, arithmetic.left, operator) : arithmetic.left;
  const right = operator !== "*" ? matchedTo(arithmetic.left, arithmetic.right, operator) : arithmetic.right;
  const leftName = atomicNameOf(left.type);
  const rightName = atomicNameOf(right.type);
  if (leftName === undefined || rightName === undefined) return arithmetic;

  const calculator = selectCalculator(operator, leftName, rightName);
  if (calculator === undefined) {
    if (!isSingle(left.type) || !isSingle(right.type)) return arithmetic;
    return failure("XPTY0004", `"${operator}" is not defined for xs:${leftName} and xs:${rightName}`, span);
  }
  const known = arithmetic.calculator;
  if (calculator.code === known.code && calculator.result === known.result) return arithmetic;
  return build(
    { ...arithmetic, left: promoted(left, calculator.left), right: promoted(right, calculator.right), calculator },
    span,
  );
}

/** Beside an xs:double, an operand of unknown type that has to be a number becomes an xs:double too. */
function matchedTo(other: Expression, operand: Expression, operator: string): Expression {
  const isBesideDouble = isSingle(other.type) && atomicNameOf(other.type) === "double";
  if (!isBesideDouble || atomicNameOf(operand.type) !== "anyAtomicType") return operand;
  return checked(operand, atomicType("numeric", "?"), `an operand of "${operator}"`);
}

function promoted(operand: Expression, target: AtomicTypeName): Expression {
  return target === "double" || target === "float" ? converted(operand, target, true) : operand;
}
