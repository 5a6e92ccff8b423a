import { build } from "../../../expression/build.js";
import type { ComparisonOperator } from "../../../expression/comparers.js";
import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import { isAtomicOf } from "../../../expression/lattice/index.js";
import { sizeOf } from "../../../expression/properties/properties.js";
import { CONTEXT, type Code } from "../../core/code.js";
import { collationConstant } from "../../core/constants.js";
import type { Consumer } from "../../core/consumer.js";
import { anyItem, holdOptional, isMany, single, stored, storedArray } from "../../core/evaluate.js";
import {
  bare,
  bareOperand,
  boxed,
  item,
  orElse,
  stableValue,
  treeCall,
  type Value,
  variableValue,
} from "../../core/value.js";
import { binary, FALSE, type Js, literal, not } from "../../js/builders.js";
import { doubleOf } from "../numbers/aggregates.js";
import { withOperands } from "../numbers/arithmetic.js";
import { type Comparison, compareNatively } from "./native-comparison.js";
import { compareGenerically, unatomizedLeft } from "./open-comparisons.js";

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
  const bareRight = bareOperand(code, second, right.type, comparer);
  if (comparer === "string" && comparison.collation === undefined) {
    return compareToString(code, left, first, operator, bareRight);
  }
  const bareLeft = bareOperand(code, first, left.type, comparer);
  if (comparer === "string")
    return compareNatively(code.call("compareStrings", bareLeft, bareRight, collation), operator, literal(0));
  if (comparer === "decimal")
    return compareNatively(code.call("compareDecimals", bareLeft, bareRight), operator, literal(0));
  return compareNatively(bareLeft, operator, bareRight);
}

/** Whether any pair compares so. One side has at most one value, and is evaluated once; or the right is a constant. */
function anyPair(code: Code, comparison: Comparison): Js {
  const { right } = comparison;
  const left = unatomizedLeft(comparison) ?? comparison.left;
  if (isMany(left) && !isMany(right)) {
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

/** Up to this many constants are compared in turn, so that the other operand need not be stored. */
const MOST_SCANNED = 16;
/** Up to this many, each has its own code. */
const FEW_CONSTANTS = 4;

function anyConstant(code: Code, comparison: Comparison, { values, span }: ExpressionOf<"Literal">): Js {
  return anyItem(code, unatomizedLeft(comparison) ?? comparison.left, values.length, (each) => {
    const first = variableValue(code, each, "left");
    return values.reduce((any: Js, value) => {
      const right = build({ kind: "Literal", values: [value] }, span);
      return code.shortCircuit(any, "||", () => compare(code, { ...comparison, right }, first, single(code, right)));
    }, FALSE);
  });
}

export function pushGeneralComparison(
  code: Code,
  comparison: ExpressionOf<"GeneralComparison">,
  consumer: Consumer,
): void {
  const { left, right } = comparison;
  const constants = right.kind === "Literal" ? right.values.length : Infinity;
  if (!comparison.xpath1Compatible && (!isMany(left) || !isMany(right) || constants <= MOST_SCANNED)) {
    const areFew = right.kind === "Literal" && isMany(left) && constants > 1 && constants <= FEW_CONSTANTS;
    consumer.accept(item(areFew ? anyConstant(code, comparison, right) : anyPair(code, comparison)));
    return;
  }
  const operand = (expression: Expression): Js => {
    if (!comparison.xpath1Compatible) return storedArray(code, expression);
    if (isMany(expression)) return stored(code, expression);
    return orElse(code, holdOptional(code, expression), (value) => boxed(code, value));
  };
  const result = code.call(
    comparison.xpath1Compatible ? "compareLooselyAsXPath1" : "compareSequences",
    literal(comparison.operator),
    operand(left),
    operand(right),
    collationConstant(code.unit, comparison.collation),
    code.unit.data(comparison.namespaces, "NAMESPACES"),
    CONTEXT,
  );
  consumer.accept(item(code.attempt(comparison.span, "holds", result)));
}
