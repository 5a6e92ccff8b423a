import { atomicToString } from "../../../runtime/atomic/atomic.js";
import { type ComparisonOperator, inverseOf } from "../../../runtime/compare/operator.js";
import { build } from "../../expression/build.js";
import { wholeNumberOf } from "../../expression/constants.js";
import type { Expression } from "../../expression/expression.js";
import { asExistential, type Comparison, givesAtomic, givesText } from "../patterns.js";

/** `E = 10` and `"a" lt E` → a `CompareToIntegerConstant` or a `CompareToStringConstant`. */
export function compareToConstant(comparison: Comparison): Expression | undefined {
  if (asExistential(comparison) === undefined) return undefined;
  const { operator, left, right } = comparison;
  if (left.kind === "Literal" && right.kind === "Literal") return undefined;
  return against(comparison, operator, left, right) ?? against(comparison, inverseOf(operator), right, left);
}

function against(
  { comparer, collation, span }: Comparison,
  operator: ComparisonOperator,
  operand: Expression,
  other: Expression,
): Expression | undefined {
  if (other.kind !== "Literal" || other.values.length === 0) return undefined;
  if (givesAtomic(operand, "integer") || givesAtomic(operand, "double")) {
    const constant = wholeNumberOf(other);
    return constant === undefined
      ? undefined
      : build({ kind: "CompareToIntegerConstant", operator, operand, constant }, span);
  }
  if (comparer !== "string" || collation !== undefined || !givesText(operand)) return undefined;
  if (operator !== "eq" && other.values.length > 1) return undefined;
  const constants = [...new Set(other.values.map(atomicToString))];
  return build({ kind: "CompareToStringConstant", operator, operand, constants }, span);
}
