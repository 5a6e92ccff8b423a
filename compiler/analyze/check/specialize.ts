import { isSubtype } from "../../../runtime/types/subtype.js";
import { build, reference } from "../../expression/build.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import {
  atomicNameOf,
  isAtMostOne,
  isAtomicOf,
  isAtomized,
  isNodes,
  isSameType,
  isSingleBoolean,
  mayBeAtomicOf,
  mayBeNodes,
} from "../../expression/lattice/index.js";
import type { StaticType } from "../../expression/static-type.js";
import { specializeArithmetic } from "./arithmetic.js";
import { specializeComparison } from "./comparisons.js";
import { asCondition, needsConversion } from "./conversions.js";
import { inDocumentOrder } from "./node-order.js";

/** Uses the operands' types to drop needless work and to choose special forms. The same object if they allow neither. */
export function specialize(node: Expression): Expression {
  switch (node.kind) {
    case "Variable":
      return retyped(node, node.variable.type);
    case "Global":
      return retyped(node, node.global.type);
    case "UserCall":
      return retyped(node, node.callee.resultType);
    case "Sequence":
      return mergeLiterals(node);

    case "Path":
      return specializePath(node);
    case "DocumentOrder":
      return isAtMostOne(node.operand.type) ? node.operand : node;
    case "Filter":
      return specializeFilter(node);

    case "Arithmetic":
      return specializeArithmetic(node);
    case "ValueComparison":
    case "GeneralComparison":
      return specializeComparison(node);

    case "Atomize":
      return isAtomized(node.operand.type) ? node.operand : node;
    case "EffectiveBoolean":
      return isSingleBoolean(node.operand.type) ? node.operand : node;
    case "Convert":
      return needsConversion(node.operand.type, node.target, node.promotes) ? node : node.operand;
    case "Check":
      return isSubtype(node.operand.type, node.required) ? node.operand : node;
    case "Cast":
      return node.operand.type.exact && atomicNameOf(node.operand.type) === node.target ? node.operand : node;
    default:
      return node;
  }
}

function retyped(node: Expression, type: StaticType): Expression {
  return isSameType(node.type, type) ? node : build(node, node.span);
}

function mergeLiterals(sequence: ExpressionOf<"Sequence">): Expression {
  const { operands, span } = sequence;
  if (!operands.every((operand) => operand.kind === "Literal")) return sequence;
  return build({ kind: "Literal", values: operands.flatMap((operand) => operand.values) }, span);
}

function specializePath(path: ExpressionOf<"Path">): Expression {
  const { source, focus, step, span } = path;
  if (mayBeNodes(step.type) && !isNodes(step.type)) return path;
  const map = build({ kind: "SimpleMap", source, focus, step }, span);
  return mayBeNodes(step.type) ? inDocumentOrder(map) : map;
}

function isConstantInteger(expression: Expression): boolean {
  const value = expression.kind === "Global" && !expression.global.isExternal ? expression.global.value : expression;
  return value?.kind === "Literal" && typeof value.values[0] === "number" && expression.type.bounds !== undefined;
}

function specializeFilter(filter: ExpressionOf<"Filter">): Expression {
  const { focus, predicate, span } = filter;
  if (isSingleBoolean(predicate.type)) return filter;
  if (!mayBeAtomicOf(predicate.type, "numeric")) return build({ ...filter, predicate: asCondition(predicate) }, span);
  if (!isAtomicOf(predicate.type, "numeric") || !isAtMostOne(predicate.type)) return filter;
  if (isConstantInteger(predicate))
    return build({ kind: "Slice", source: filter.source, from: predicate, to: "from" }, span);
  const isAtPosition = build(
    {
      kind: "ValueComparison",
      operator: "eq",
      left: reference(focus.position, predicate.span),
      right: predicate,
      comparer: "generic",
      collation: undefined,
      whenEmpty: "false",
    },
    predicate.span,
  );
  return build({ ...filter, predicate: specialize(isAtPosition) }, span);
}
