import { build, call, literal, reference } from "../../expression/build.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { isAtMostOne, isSingleBoolean } from "../../expression/lattice/index.js";
import type { Focus } from "../../expression/module.js";
import { nodeOrderOf } from "../../expression/properties/node-order.js";
import { isPositional, isPure, usesFocus } from "../../expression/properties/properties.js";
import { focusOn, inDocumentOrder, itemAt } from "../forms.js";
import { givesNodes, isReferenceTo } from "../patterns.js";
import type { Facts, Rewrite } from "../rewrite.js";
import { anchorOf } from "./shared-root.js";

/**
 * `S//b` → `outermost(S)//b`, and `a/following-sibling::b` → `a[1]/following-sibling::b`: the other origins reach
 * only nodes that these do, and visiting them all takes quadratic time.
 */
export const fewerOrigins: Rewrite<"DocumentOrder"> = ({ operand }, facts) => {
  if (operand.kind !== "SimpleMap" || isAtMostOne(operand.source.type) || !givesNodes(operand.source)) return undefined;
  const step = filteredStep(operand.step, operand.focus);
  if (step === undefined || !isReferenceTo(step.origin, operand.focus.item)) return undefined;
  const source = originsFor(step, operand.source, facts);
  return source && inDocumentOrder(build({ ...operand, source }, operand.span));
};

function originsFor({ axis }: ExpressionOf<"AxisStep">, source: Expression, facts: Facts): Expression | undefined {
  const { span } = source;
  switch (axis) {
    case "descendant":
      return nodeOrderOf(source, facts.orders).arePeers ? undefined : call("outermost", [source], span);
    case "ancestor":
    case "ancestor-or-self":
      return nodeOrderOf(source, facts.orders).arePeers ? undefined : call("innermost", [source], span);
    // Within one tree, the node that ends first has the most after it, and the one that starts last the most before.
    case "following":
      return anchorOf(source, facts) && firstOf(call("innermost", [source], span));
    case "preceding":
      return anchorOf(source, facts) && lastOf(inDocumentOrder(source));
    case "following-sibling":
      return oneInEachParent(source, firstOf);
    case "preceding-sibling":
      return oneInEachParent(source, lastOf);
    default:
      return undefined;
  }
}

function firstOf(source: Expression): Expression {
  return itemAt(source, literal(1, source.span), source.span);
}

function lastOf(source: Expression): Expression {
  return build({ kind: "LastItem", source }, source.span);
}

function oneInEachParent(source: Expression, choose: (siblings: Expression) => Expression): Expression | undefined {
  const { span } = source;
  if (source.kind === "DocumentOrder") return oneInEachParent(source.operand, choose);
  if (source.kind === "SimpleMap") {
    const step = oneInEachParent(source.step, choose);
    return step && build({ ...source, step }, span);
  }
  const step = filteredStep(source, undefined);
  if (step?.axis === "child") return choose(source);
  if (step?.axis !== "descendant") return undefined;
  const parents = build({ ...step, axis: "descendant-or-self", test: { kind: "node" } }, span);
  const focus = focusOn(parents);
  const onChildren = (part: Expression): Expression =>
    part.kind === "Filter"
      ? build({ ...part, source: onChildren(part.source) }, part.span)
      : build({ ...step, origin: reference(focus.item, span), axis: "child" }, span);
  return build({ kind: "SimpleMap", source: parents, focus, step: choose(onChildren(source)) }, span);
}

/** The axis step under predicates that depend on neither a position nor the `outer` focus. */
function filteredStep(step: Expression, outer: Focus | undefined): ExpressionOf<"AxisStep"> | undefined {
  if (step.kind !== "Filter") return step.kind === "AxisStep" ? step : undefined;
  const { predicate, focus } = step;
  if (!isSingleBoolean(predicate.type) || isPositional(predicate, focus) || !isPure(predicate)) return undefined;
  return outer !== undefined && usesFocus(predicate, outer) ? undefined : filteredStep(step.source, outer);
}
