import type { NamespaceBindings } from "../../../runtime/atomic/qname.js";
import type { ArithmeticOperator, Calculator } from "../calculators.js";
import type { Comparer, ComparisonOperator } from "../comparers.js";
import type { Expression } from "../expression.js";
import { identityOf } from "../identity.js";
import { type FactsTable, failsIf, harmless, noDetails, oneOperand, type Transform } from "../kind-facts.js";
import { isNonEmpty } from "../lattice/index.js";
import type { Behaviour } from "../properties/behaviour.js";
import { CONDITIONAL, CUT_SHORT, EAGER, NEEDED } from "../roles.js";
import type { StaticType } from "../static-type.js";
import { mapList } from "../updating.js";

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

export const OPERATOR_FACTS: FactsTable<OperatorShape> = {
  Logical: {
    operands: ({ operands }, map) => ({
      operands: mapList(operands, (operand, index) => map(operand, index === 0 ? EAGER : CONDITIONAL)),
    }),
    details: ({ operator }) => [operator],
    behaviour: harmless,
  },
  Arithmetic: {
    operands: emptyIfLeftIs,
    details: ({ operator, calculator }) => [operator, calculator.code],
    behaviour: (arithmetic) => failsIf(canArithmeticFail(arithmetic)),
  },
  Unary: { operands: oneOperand(), details: ({ operator }) => [operator], behaviour: harmless },
  ValueComparison: {
    operands: emptyIfLeftIs,
    details: ({ operator, comparer, collation, whenEmpty }) => [operator, comparer, collation, whenEmpty],
    behaviour: comparisonBehaviour,
  },
  GeneralComparison: {
    operands: ({ left, right }, map) => ({
      left: map(left, NEEDED | CUT_SHORT),
      right: map(right, NEEDED | CUT_SHORT),
    }),
    details: ({ operator, comparer, collation, xpath1Compatible, namespaces }) => [
      operator,
      comparer,
      collation,
      xpath1Compatible,
      comparer === "generic" && identityOf(namespaces),
    ],
    behaviour: comparisonBehaviour,
    reads: "text",
  },
  CompareToIntegerConstant: {
    operands: oneOperand(EAGER | CUT_SHORT),
    details: ({ operator, constant }) => [operator, constant],
    behaviour: harmless,
  },
  CompareToStringConstant: {
    operands: oneOperand(EAGER | CUT_SHORT),
    details: ({ operator, constants }) => [operator, JSON.stringify(constants)],
    behaviour: harmless,
  },
  RangeTest: {
    operands: ({ operand, from, to }, map) => ({
      operand: map(operand, NEEDED | CUT_SHORT),
      from: map(from, NEEDED),
      to: map(to, NEEDED),
    }),
    details: noDetails,
    behaviour: harmless,
  },
  EquivalenceComparison: {
    operands: leftThenRight,
    details: ({ collation, allowsSeveral }) => [collation, allowsSeveral],
    behaviour: harmless,
  },
  IdentityComparison: {
    operands: leftThenRight,
    details: ({ operator, whenEmpty }) => [operator, whenEmpty],
    behaviour: harmless,
    reads: "nothing",
  },
};

type Binary = { readonly left: Expression; readonly right: Expression };

function leftThenRight({ left, right }: Binary, map: Transform): Binary {
  return { left: map(left, EAGER), right: map(right, NEEDED) };
}

/** An empty left operand settles the result. */
function emptyIfLeftIs({ left, right }: Binary, map: Transform): Binary {
  return { left: map(left, EAGER), right: map(right, isNonEmpty(left.type) ? EAGER : NEEDED) };
}

function comparisonBehaviour({ comparer, left, right }: ValueComparison | GeneralComparison): Behaviour {
  return failsIf(comparer === "generic" && !(isText(left.type) && isText(right.type)));
}

function canArithmeticFail({ operator, calculator, right }: Arithmetic): boolean {
  if (calculator.result === "double" && calculator.left === "double") return false;
  if (calculator.left !== "integer" || calculator.right !== "integer") return true;
  const divides = operator === "div" || operator === "idiv" || operator === "mod";
  const { bounds } = right.type;
  return divides && (bounds === undefined || (bounds.min <= 0 && bounds.max >= 0));
}

function isText({ item }: StaticType): boolean {
  return item.kind === "atomic" && (item.name === "string" || item.name === "untypedAtomic");
}
