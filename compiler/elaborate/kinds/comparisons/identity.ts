import type { ExpressionOf } from "../../../expression/expression.js";
import { CONTEXT, type Code } from "../../core/code.js";
import { collationConstant } from "../../core/constants.js";
import type { Consumer } from "../../core/consumer.js";
import { holdOptional, storedArray } from "../../core/evaluate.js";
import { TREE } from "../../core/runtime-objects.js";
import { boxed, hasTree, isPresent, item, orElse, type Value } from "../../core/value.js";
import { binary, type Js, literal, logical, not } from "../../js/builders.js";

export function pushEquivalence(
  code: Code,
  comparison: ExpressionOf<"EquivalenceComparison">,
  consumer: Consumer,
): void {
  const box = (value: Value): Js => boxed(code, value);
  const left = orElse(code, holdOptional(code, comparison.left), box);
  const collation = collationConstant(code.unit, comparison.collation);
  const result = code.call("matchesCase", left, storedArray(code, comparison.right), collation, CONTEXT);
  consumer.accept(item(result));
}

function compareNodes(code: Code, operator: "is" | "<<" | ">>", left: Value, right: Value): Js {
  const isOneTree = hasTree(left) && hasTree(right) && left.tree === right.tree;
  if (isOneTree && operator === "is") return binary(left.code, "===", right.code);
  if (operator === "is") return code.call("isSameNode", boxed(code, left), boxed(code, right));
  const order = isOneTree
    ? TREE.call(left.tree, "compare", left.code, right.code)
    : code.call("compareNodes", boxed(code, left), boxed(code, right));
  return binary(order, operator === "<<" ? "<" : ">", literal(0));
}

export function pushIdentity(code: Code, comparison: ExpressionOf<"IdentityComparison">, consumer: Consumer): void {
  const left = holdOptional(code, comparison.left);
  const right = holdOptional(code, comparison.right);
  const result = compareNodes(code, comparison.operator, left.value, right.value);
  const areBothPresent = logical(isPresent(code, left), "&&", isPresent(code, right));
  if (comparison.whenEmpty === "empty") {
    code.when(areBothPresent, () => consumer.accept(item(result)));
    return;
  }
  const holds = logical(areBothPresent, "&&", result);
  const areBothAbsent = logical(not(isPresent(code, left)), "&&", not(isPresent(code, right)));
  consumer.accept(item(comparison.whenEmpty === "false" ? holds : logical(holds, "||", areBothAbsent)));
}
