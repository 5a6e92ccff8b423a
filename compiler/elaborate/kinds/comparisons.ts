import type { BinaryOperator } from "estree";
import type { ComparisonOperator } from "../../expression/comparers.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { isAtomicOf } from "../../expression/lattice/index.js";
import { sizeOf } from "../../expression/properties/properties.js";
import { CONTEXT, type Code } from "../code.js";
import { collationConstant } from "../constants.js";
import type { Consumer } from "../consumer.js";
import { anyItem, isMany, storedArray } from "../evaluate.js";
import { areSafeIntegers, type NativeOperation, nativeOr } from "../integers.js";
import { binary, type Js, literal, not } from "../js/builders.js";
import { js } from "../js/template.js";
import { bare, boxed, item, stableValue, treeCall, type Value } from "../value.js";
import { doubleOf } from "./aggregates.js";
import { mayBeInteger, withOperands } from "./arithmetic.js";

type Comparison = ExpressionOf<"ValueComparison" | "GeneralComparison">;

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

/** Compares a value of `operand`, a string of some kind, with a bare string, by code point. */
export function compareToString(
  code: Code,
  operand: Expression,
  value: Value,
  operator: ComparisonOperator,
  text: Js,
): Js {
  if (operator !== "eq" && operator !== "ne") {
    const order = code.call("compareCodepoints", bare(code, value, operand.type, "string"), text);
    return compareNatively(order, operator, literal(0));
  }
  const isEqual =
    value.form === "content"
      ? treeCall(value, "hasValue", text)
      : binary(bare(code, value, operand.type, "string"), "===", text);
  return operator === "eq" ? isEqual : not(isEqual);
}

/** The tests that let values of unknown type skip the general comparison, each with its result. */
function shortcuts({ operator, left, right, collation }: Comparison, first: Js, second: Js): NativeOperation[] {
  const result = compareNatively(first, operator, second);
  const found: NativeOperation[] = [];
  if (mayBeInteger(left) && mayBeInteger(right)) {
    const applies = areSafeIntegers(
      { code: first, bounds: left.type.bounds },
      { code: second, bounds: right.type.bounds },
    );
    found.push({ applies, result });
  }
  if (second.type !== "Literal") return found;
  // Every number in JSON is a double.
  if (typeof second.value === "number") {
    found.push({
      applies: js`${first}.kind === "double"`,
      result: compareNatively(js`${first}.value`, operator, second),
    });
  }
  if (typeof second.value === "string" && collation === undefined && (operator === "eq" || operator === "ne")) {
    found.push({ applies: js`typeof ${first} === "string"`, result });
  }
  return found;
}

function compareGenerically(code: Code, comparison: Comparison, first: Value, second: Value): Js {
  const left = code.stable("left", boxed(code, first));
  const right = code.stable("right", boxed(code, second));
  const operands = [literal(comparison.operator), left, right, collationConstant(code.unit, comparison.collation)];
  const general =
    comparison.kind === "ValueComparison"
      ? code.call("compareValues", ...operands, CONTEXT)
      : code.call("comparePair", ...operands, code.unit.data(comparison.namespaces, "NAMESPACES"), CONTEXT);
  const result = shortcuts(comparison, left, right).reduceRight(
    (otherwise, shortcut) => nativeOr(shortcut, () => otherwise),
    code.placed(comparison.span, general),
  );
  return code.constant("holds", result);
}

/** An untyped value and a number, where the number may be absent, so that the other could not be cast beforehand. */
function compareAsDoubles(
  code: Code,
  { kind, left, operator, right }: Comparison,
  first: Value,
  second: Value,
): Js | undefined {
  const meets = (one: Expression, other: Expression): boolean =>
    isAtomicOf(one.type, "untypedAtomic") && isAtomicOf(other.type, "numeric");
  if (kind !== "GeneralComparison" || !(meets(left, right) || meets(right, left))) return undefined;
  const asDouble = (value: Value, operand: Expression): Js =>
    isAtomicOf(operand.type, "untypedAtomic") || isAtomicOf(operand.type, "double")
      ? doubleOf(code, value, operand)
      : code.call("numericToDouble", boxed(code, value));
  return compareNatively(asDouble(first, left), operator, asDouble(second, right));
}

function compare(code: Code, comparison: Comparison, first: Value, second: Value): Js {
  const { comparer, operator, left, right } = comparison;
  const collation = collationConstant(code.unit, comparison.collation);
  if (comparer === "generic")
    return compareAsDoubles(code, comparison, first, second) ?? compareGenerically(code, comparison, first, second);
  const bareRight = bare(code, second, right.type, comparer);
  if (comparer === "string" && comparison.collation === undefined) {
    return compareToString(code, left, first, operator, bareRight);
  }
  const bareLeft = bare(code, first, left.type, comparer);
  if (comparer === "string")
    return compareNatively(code.call("compareStrings", bareLeft, bareRight, collation), operator, literal(0));
  if (comparer === "decimal")
    return compareNatively(code.call("compareDecimals", bareLeft, bareRight), operator, literal(0));
  return compareNatively(bareLeft, operator, bareRight);
}

/** Whether any pair compares so, where one side at least has at most one value. That side is evaluated once. */
function anyPair(code: Code, comparison: Comparison): Js {
  const { left, right } = comparison;
  if (isMany(left)) {
    return anyItem(code, right, sizeOf(left), (second) => {
      const stable = readOnce(code, second);
      return anyItem(code, left, 1, (first) => compare(code, comparison, first, stable));
    });
  }
  return anyItem(code, left, sizeOf(right), (first) => {
    const stable = isMany(right) ? readOnce(code, first) : first;
    return anyItem(code, right, 1, (second) => compare(code, comparison, stable, second));
  });
}

function readOnce(code: Code, value: Value): Value {
  const read: Value =
    value.form === "content" ? { form: "untypedAtomic", code: treeCall(value, "stringValue") } : value;
  return stableValue(code, read, "wanted");
}

export function pushValueComparison(code: Code, comparison: ExpressionOf<"ValueComparison">, consumer: Consumer): void {
  if (comparison.whenEmpty === "false") consumer.accept(item(anyPair(code, comparison)));
  else
    withOperands(code, comparison, consumer, (left, right) =>
      consumer.accept(item(compare(code, comparison, left, right))),
    );
}

export function pushGeneralComparison(
  code: Code,
  comparison: ExpressionOf<"GeneralComparison">,
  consumer: Consumer,
): void {
  const { left, right } = comparison;
  if (!comparison.xpath1Compatible && !(isMany(left) && isMany(right))) {
    consumer.accept(item(anyPair(code, comparison)));
    return;
  }
  const result = code.call(
    comparison.xpath1Compatible ? "compareAsXPath1" : "compareSequences",
    literal(comparison.operator),
    storedArray(code, left),
    storedArray(code, right),
    collationConstant(code.unit, comparison.collation),
    code.unit.data(comparison.namespaces, "NAMESPACES"),
    CONTEXT,
  );
  consumer.accept(item(code.attempt(comparison.span, "holds", result)));
}
