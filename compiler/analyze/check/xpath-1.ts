import type { AtomicTypeName } from "../../../runtime/atomic/type-names.js";
import { isEquality } from "../../../runtime/compare/operator.js";
import { allowsMany, type SequenceType } from "../../../runtime/types/sequence-type.js";
import { isSubtype } from "../../../runtime/types/subtype.js";
import { build, call, callHelper, letIn, newFocus, newVariable, reference } from "../../expression/build.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import {
  atomicNameOf,
  atomicType,
  isAtMostOne,
  isAtomicOf,
  isNodes,
  isSingle,
  isSingleBoolean,
  mayBeAtomicOf,
  mayBeNodes,
  withOccurrence,
} from "../../expression/lattice/index.js";
import { parseDeclaration } from "../../library/catalog.js";
import { declare } from "../../library/declare.js";
import { asCondition, atomized, converted, optionalAtomic } from "./conversions.js";

// XPath 1.0 compatibility mode: XPath 3.1 §3.1.5.2, §3.5 and §3.7.2.

/** The types that arithmetic passes through `fn:number`. */
const NUMBER_SOURCES: readonly AtomicTypeName[] = ["numeric", "string", "untypedAtomic", "boolean"];

function first(operand: Expression): Expression {
  return isAtMostOne(operand.type) ? operand : call("head", [operand], operand.span);
}

/** `fn:number`, of at most one item. */
function numberOf(operand: Expression): Expression {
  if (isSingle(operand.type) && isAtomicOf(operand.type, "numeric")) return converted(operand, "double", true);
  return call("number", [optionalAtomic(operand, "a value used as a number")], operand.span);
}

const XPATH_1_TEXT = parseDeclaration(
  declare("fn:xpath-1-text($item as item()?) as xs:string", "xpath1Text", { reads: "text" }),
  "xpath-1-text",
);

function textOf(operand: Expression): Expression {
  const { span, type } = operand;
  const mayDiffer = span.file.xpath1Numbers && mayBeAtomicOf(type, "double") && !isNodes(type);
  return mayDiffer ? callHelper(XPATH_1_TEXT, [first(operand)], span) : call("string", [first(operand)], span);
}

/** `string` and `sum`, where numbers are XPath 1.0's own. */
export function withXPath1Numbers(builtInCall: ExpressionOf<"BuiltInCall">): Expression | undefined {
  const { callee, args, span } = builtInCall;
  if (!span.file.xpath1Numbers) return undefined;
  if (callee.id === "string") return textOf(args[0]);
  if (callee.aggregate !== "sum" || !mayBeNodes(args[0].type)) return undefined;
  return build({ ...builtInCall, args: [eachAsNumber(args[0]), atomized(args[1])] }, span);
}

export function xpath1Argument(argument: Expression, required: SequenceType): Expression {
  if (allowsMany(required.occurrence) || isSubtype(argument.type, required)) return argument;
  switch (atomicNameOf(required)) {
    case "string":
      return textOf(argument);
    case "double":
    case "numeric":
      return numberOf(first(argument));
    default:
      return first(argument);
  }
}

export function xpath1Operand(operand: Expression): Expression {
  if (isNodes(operand.type)) return numberOf(first(operand));
  const value = first(atomized(operand));
  if (NUMBER_SOURCES.some((name) => isAtomicOf(value.type, name))) return numberOf(value);
  const { span } = operand;
  const variable = newVariable("operand", value.type);
  const shared = reference(variable, span);
  const operands = NUMBER_SOURCES.map((name) =>
    build({ kind: "InstanceOf", operand: shared, required: atomicType(name, "?") }, span),
  );
  const branches = [
    { condition: build({ kind: "Logical", operator: "or", operands }, span), result: numberOf(shared) },
  ];
  return letIn(variable, value, build({ kind: "Conditional", branches, otherwise: shared }, span), span);
}

function eachAsNumber(operand: Expression): Expression {
  const source = atomized(operand);
  if (isAtomicOf(source.type, "numeric")) return converted(source, "double", true);
  if (isSingle(source.type)) return numberOf(source);
  const focus = newFocus(withOccurrence(source.type, ""));
  return build({ kind: "SimpleMap", source, focus, step: numberOf(reference(focus.item, source.span)) }, source.span);
}

function isText(operand: Expression): boolean {
  return isNodes(operand.type) || isAtomicOf(operand.type, "string") || isAtomicOf(operand.type, "untypedAtomic");
}

/** An ordinary comparison with the same outcome, where the operands' types show which of XPath 1.0's rules applies. */
export function xpath1Comparison(comparison: ExpressionOf<"GeneralComparison">): Expression {
  const operands = [comparison.left, comparison.right];
  const ordinary = (convert: (operand: Expression) => Expression): Expression => {
    const [left, right] = operands.map(convert);
    return build({ ...comparison, left, right, xpath1Compatible: false }, comparison.span);
  };
  if (operands.some(({ type }) => isSingleBoolean(type))) return ordinary(asCondition);
  if (operands.some(({ type }) => mayBeAtomicOf(type, "boolean"))) return comparison;
  // Integers within bounds compare as their doubles do, and a position then makes a slice.
  const areIntegers = operands.every(({ type }) => isAtomicOf(type, "integer"));
  if (areIntegers && operands.every(({ type }) => type.bounds !== undefined)) return ordinary(atomized);
  if (!isEquality(comparison.operator) || operands.some(({ type }) => isAtomicOf(type, "numeric"))) {
    return ordinary(eachAsNumber);
  }
  return operands.every(isText) ? ordinary(atomized) : comparison;
}
