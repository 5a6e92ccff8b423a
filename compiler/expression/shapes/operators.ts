import type { NamespaceBindings } from "../../../runtime/atomic/qname.js";
import type { ArithmeticOperator, Calculator } from "../calculators.js";
import type { Comparer, ComparisonOperator } from "../comparers.js";
import type { Expression } from "../expression.js";

// A collation is an absolute URI, or `undefined` for code points.

export type OperatorShape =
  | Logical
  | Arithmetic
  | Unary
  | ValueComparison
  | GeneralComparison
  | CompareToIntegerConstant
  | CompareToStringConstant
  | RangeTest
  | EquivalenceComparison
  | IdentityComparison;

/** Left to right, stopping early. Once type-checked, every operand is one xs:boolean, as is every other condition. */
export interface Logical {
  readonly kind: "Logical";
  readonly operator: "and" | "or";
  readonly operands: readonly Expression[];
}

/** Once type-checked, each operand is at most one atomic value, not untyped, and of the calculator's operand type. */
export interface Arithmetic {
  readonly kind: "Arithmetic";
  readonly operator: ArithmeticOperator;
  readonly left: Expression;
  readonly right: Expression;
  readonly calculator: Calculator;
}

/** Once type-checked, the operand is `xs:numeric?` or narrower. */
export interface Unary {
  readonly kind: "Unary";
  readonly operator: "+" | "-";
  readonly operand: Expression;
}

/** Once type-checked, each operand is at most one atomic value of the comparer's operand type. */
export interface ValueComparison {
  readonly kind: "ValueComparison";
  readonly operator: ComparisonOperator;
  readonly left: Expression;
  readonly right: Expression;
  readonly comparer: Comparer;
  readonly collation: string | undefined;
  /** The result if an operand is empty: false where this stands for a general comparison or a condition. */
  readonly whenEmpty: "empty" | "false";
}

/**
 * Once type-checked, the operands are atomic values. A specific comparer has its operands converted to its type;
 * with the generic one, each pair's untyped values are converted at run time.
 */
export interface GeneralComparison {
  readonly kind: "GeneralComparison";
  readonly operator: ComparisonOperator;
  readonly left: Expression;
  readonly right: Expression;
  readonly comparer: Comparer;
  readonly collation: string | undefined;
  /** For an untyped value that meets a QName. */
  readonly namespaces: NamespaceBindings;
  /** XPath 1.0's rules, on operands that are not atomized, where their types leave the outcome open. */
  readonly xpath1Compatible: boolean;
}

/** Whether any value of the operand (integers, or doubles) compares so with a safe integer. */
export interface CompareToIntegerConstant {
  readonly kind: "CompareToIntegerConstant";
  readonly operator: ComparisonOperator;
  readonly operand: Expression;
  readonly constant: number;
}

/** Whether any value of the operand (strings, URIs or untyped values) compares so with any constant, by code point. */
export interface CompareToStringConstant {
  readonly kind: "CompareToStringConstant";
  readonly operator: ComparisonOperator;
  readonly operand: Expression;
  /** Several only with "eq": a set. */
  readonly constants: readonly string[];
}

/** `operand = from to to`, where the operand gives integers or doubles and each end is an `xs:integer?`. */
export interface RangeTest {
  readonly kind: "RangeTest";
  readonly operand: Expression;
  readonly from: Expression;
  readonly to: Expression;
}

/** Equality for `switch`, on operands of at most one atomic value: never an error, and empty equals empty. */
export interface EquivalenceComparison {
  readonly kind: "EquivalenceComparison";
  readonly left: Expression;
  readonly right: Expression;
  readonly collation: string | undefined;
  /** A `SwitchCaseComparison`: `right` may hold several values, and any may match. */
  readonly allowsSeveral: boolean;
}

/** Once type-checked, each operand is at most one node. */
export interface IdentityComparison {
  readonly kind: "IdentityComparison";
  readonly operator: "is" | "<<" | ">>";
  readonly left: Expression;
  readonly right: Expression;
  /** "compare" stands for `generate-id(A) = generate-id(B)`: true exactly when both are empty. */
  readonly whenEmpty: "empty" | "false" | "compare";
}
