import type { BinaryOperator } from "estree";
import type { ComparisonOperator } from "../../../expression/comparers.js";
import type { ExpressionOf } from "../../../expression/expression.js";
import { binary, type Js } from "../../js/builders.js";

export type Comparison = ExpressionOf<"ValueComparison" | "GeneralComparison">;

const OPERATORS: Readonly<Record<ComparisonOperator, BinaryOperator>> = {
  eq: "===",
  ne: "!==",
  lt: "<",
  le: "<=",
  gt: ">",
  ge: ">=",
};

/** For bare integers, doubles and booleans, JavaScript's comparison is XPath's. */
export function compareNatively(left: Js, operator: ComparisonOperator, right: Js): Js {
  return binary(left, OPERATORS[operator], right);
}
