import { isNumeric, numericToDouble } from "../../../../runtime/atomic/numeric.js";
import { constantOf } from "../../../expression/constants.js";
import type { Expression } from "../../../expression/expression.js";
import { CONTEXT, type Code } from "../../core/code.js";
import { collationConstant } from "../../core/constants.js";
import { BOX } from "../../core/runtime-objects.js";
import { boxed, hostDataOf, item, type PlainValue, type Value } from "../../core/value.js";
import { type Js, literal } from "../../js/builders.js";
import { js } from "../../js/template.js";
import { openOperandOf } from "../conversions/open-atomics.js";
import { mayBeInteger } from "../numbers/arithmetic.js";
import { areSafeIntegers, type NativeOperation, nativeOr } from "../numbers/integers.js";
import { hostValue } from "../values/host-data.js";
import { type Comparison, compareNatively } from "./native-comparison.js";

// Comparisons of values whose types are known only at run time.

/** The double that a constant becomes when it meets one. */
function constantDouble(operand: Expression): number | undefined {
  const value = constantOf(operand);
  return value !== undefined && isNumeric(value) ? numericToDouble(value) : undefined;
}

/** An exact number of the caller's has a double's shortest digits, so it is ordered alike against any other such. */
function comparesAsDouble({ unit }: Code, constant: Expression, double: number): boolean {
  return !unit.conventions.hasExactNumbers || String(constantOf(constant)) === String(double);
}

/** The tests that let values of unknown type skip the general comparison, each with its result. */
function shortcuts(
  code: Code,
  { operator, left, right, collation }: Comparison,
  value: PlainValue,
  other: Js,
): NativeOperation[] {
  // A number of the caller's is a double, which compares with a safe integer as an integer does.
  const first = value.host?.data ?? value.code;
  const result = compareNatively(first, operator, other);
  const found: NativeOperation[] = [];
  const double = constantDouble(right);
  if (mayBeInteger(left) && mayBeInteger(right)) {
    const applies = areSafeIntegers(
      { code: first, bounds: left.type.bounds },
      { code: other, bounds: right.type.bounds },
    );
    found.push({ applies, result });
  } else if (double !== undefined && value.host !== undefined && comparesAsDouble(code, right, double)) {
    const applies = js`${value.host.view} !== undefined && typeof ${first} === "number"`;
    found.push({ applies, result: compareNatively(first, operator, literal(double)) });
  }
  // Every number in JSON is a double.
  if (double !== undefined) {
    const applies = js`${BOX.get(first, "kind")} === "double"`;
    found.push({ applies, result: compareNatively(BOX.get(first, "value"), operator, literal(double)) });
  }
  const isText = other.type === "Literal" && typeof other.value === "string";
  if (isText && collation === undefined && (operator === "eq" || operator === "ne")) {
    found.push({ applies: js`typeof ${first} === "string"`, result });
  }
  return found;
}

/** The items on the left, where the comparison takes them as they are, and leaves it to a helper to atomize them. */
export function unatomizedLeft({ kind, comparer, left }: Comparison): Expression | undefined {
  return kind === "GeneralComparison" && comparer === "generic" ? openOperandOf(left) : undefined;
}

export function compareGenerically(code: Code, comparison: Comparison, first: Value, second: Value): Js {
  const host = hostDataOf(first);
  const left = host === undefined ? item(code.stable("left", boxed(code, first))) : hostValue(host);
  const right = code.stable("right", boxed(code, second));
  const operands = [literal(comparison.operator), left.code, right, collationConstant(code.unit, comparison.collation)];
  const pairHelper = unatomizedLeft(comparison) === undefined ? "comparePair" : "compareItem";
  const general =
    comparison.kind === "ValueComparison"
      ? code.call("compareValues", ...operands, CONTEXT)
      : code.call(pairHelper, ...operands, code.unit.data(comparison.namespaces, "NAMESPACES"), CONTEXT);
  const result = shortcuts(code, comparison, left, right).reduceRight(
    (otherwise, shortcut) => nativeOr(shortcut, () => otherwise),
    code.placed(comparison.span, general),
  );
  return code.constant("holds", result);
}
