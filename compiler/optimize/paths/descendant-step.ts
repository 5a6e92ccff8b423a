import { ELEMENT } from "../../../runtime/tree/tree.js";
import { build } from "../../expression/build.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { isSingleBoolean } from "../../expression/lattice/index.js";
import type { Focus } from "../../expression/module.js";
import { isPositional, mustRun, usesFocus } from "../../expression/properties/properties.js";
import { mapChildren } from "../../expression/traverse.js";
import { inDocumentOrder, withValue } from "../forms.js";
import { isReferenceTo } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** `E//a[p]` → `E/descendant::a[p]`, unless `p` is positional, and likewise `E//(a | b)`; `E//@a` visits only elements. */
export const descendantStep: Rewrite<"DocumentOrder"> = ({ operand }) => {
  if (operand.kind !== "SimpleMap") return undefined;
  const { focus, step, span } = operand;
  const source = operand.source.kind === "DocumentOrder" ? operand.source.operand : operand.source;
  const everyNode = source.kind === "SimpleMap" ? source.step : source;
  if (!isEveryNode(everyNode)) return undefined;
  const withLastStep = (last: Expression): Expression =>
    source.kind === "SimpleMap" ? build({ ...source, step: last }, span) : last;

  if (step.kind === "AxisStep" && step.axis === "attribute" && isReferenceTo(step.origin, focus.item)) {
    const elements = build({ ...everyNode, test: { kind: "node", nodeKind: ELEMENT } }, everyNode.span);
    return inDocumentOrder(build({ ...operand, source: inDocumentOrder(withLastStep(elements)) }, span));
  }
  if (!goesDown(step, focus)) return undefined;
  const from = (origin: Expression): Expression => onDescendants(step, origin);
  const { origin } = everyNode;
  return inDocumentOrder(withLastStep(hasUnion(step) ? withValue("origin", origin, from) : from(origin)));
};

function isEveryNode(step: Expression): step is ExpressionOf<"AxisStep"> {
  if (step.kind !== "AxisStep" || step.axis !== "descendant-or-self") return false;
  return step.test.kind === "node" && step.test.nodeKind === undefined;
}

/** Whether it selects children or descendants of the focus, each by what it is alone. */
function goesDown(step: Expression, outer: Focus): boolean {
  if (step.kind === "AxisStep") {
    return isReferenceTo(step.origin, outer.item) && (step.axis === "child" || step.axis === "descendant");
  }
  if (step.kind === "SetOperation") {
    return step.operator === "union" && goesDown(step.left, outer) && goesDown(step.right, outer);
  }
  if (step.kind !== "Filter") return false;
  const { predicate, focus } = step;
  const isPerNode = isSingleBoolean(predicate.type) && !isPositional(predicate, focus) && !usesFocus(predicate, outer);
  return isPerNode && !mustRun(predicate) && goesDown(step.source, outer);
}

function hasUnion(step: Expression): boolean {
  return step.kind === "Filter" ? hasUnion(step.source) : step.kind === "SetOperation";
}

function onDescendants(step: Expression, origin: Expression): Expression {
  if (step.kind === "AxisStep") return build({ ...step, origin, axis: "descendant" }, step.span);
  if (step.kind === "Filter") return build({ ...step, source: onDescendants(step.source, origin) }, step.span);
  return mapChildren(step, (operand) => onDescendants(operand, origin));
}
