import type { ExpressionOf } from "../../../expression/expression.js";
import type { Code } from "../../core/code.js";
import { type Consumer, offer } from "../../core/consumer.js";
import { arrayOf, holdMany, isMany, many, push } from "../../core/evaluate.js";
import { gatherMany } from "../../core/gather.js";
import { literal } from "../../js/builders.js";
import { pushSimpleMap } from "./paths.js";

export function pushDocumentOrder(code: Code, { operand }: ExpressionOf<"DocumentOrder">, consumer: Consumer): void {
  if (!isMany(operand)) {
    push(code, operand, consumer);
    return;
  }
  const nodes = many(code, operand, "nodes");
  const { tree } = nodes;
  const sorted = tree ? code.call("orderHandles", tree, nodes.code) : code.call("documentOrder", arrayOf(code, nodes));
  offer(code, { count: "many", code: code.constant("sorted", sorted), tree, isArray: true }, consumer);
}

export function pushSetOperation(code: Code, operation: ExpressionOf<"SetOperation">, consumer: Consumer): void {
  const left = holdMany(code, operation.left, "left");
  const right = holdMany(code, operation.right, "right");
  const tree = left.tree === right.tree ? left.tree : undefined;
  const result = tree
    ? code.call("mergeHandles", tree, literal(operation.operator), left.code, right.code)
    : code.call(operation.operator, arrayOf(code, left), arrayOf(code, right));
  offer(code, { count: "many", code: code.constant("nodes", result), tree, isArray: true }, consumer);
}

/** A path whose last step may give nodes or other items. */
export function pushMixedPath(code: Code, path: ExpressionOf<"Path">, consumer: Consumer): void {
  const items = gatherMany(code, "results", false, (collector) => pushSimpleMap(code, path, collector));
  const result = code.attempt(path.span, "results", code.call("pathResult", arrayOf(code, items)));
  offer(code, { count: "many", code: result, isArray: true }, consumer);
}
