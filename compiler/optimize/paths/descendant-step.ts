import { ELEMENT } from "../../../runtime/tree/tree.js";
import { build } from "../../expression/build.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { isSingleBoolean } from "../../expression/lattice/index.js";
import type { Focus } from "../../expression/module.js";
import { isPositional, mustRun, usesFocus } from "../../expression/properties/properties.js";
import { inDocumentOrder } from "../forms.js";
import { isReferenceTo } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** `E//a[p]` → `E/descendant::a[p]`, unless `p` is positional; and `E//@a` visits only elements. */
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
  const descendants = onDescendants(step, focus, everyNode.origin);
  return descendants && inDocumentOrder(withLastStep(descendants));
};

function isEveryNode(step: Expression): step is ExpressionOf<"AxisStep"> {
  if (step.kind !== "AxisStep" || step.axis !== "descendant-or-self") return false;
  return step.test.kind === "node" && step.test.nodeKind === undefined;
}

function onDescendants(step: Expression, outer: Focus, origin: Expression): Expression | undefined {
  if (step.kind === "AxisStep") {
    if (!isReferenceTo(step.origin, outer.item) || (step.axis !== "child" && step.axis !== "descendant"))
      return undefined;
    return build({ ...step, origin, axis: "descendant" }, step.span);
  }
  if (step.kind !== "Filter") return undefined;
  const { predicate, focus } = step;
  const isPerNode = isSingleBoolean(predicate.type) && !isPositional(predicate, focus) && !usesFocus(predicate, outer);
  const source = isPerNode && !mustRun(predicate) ? onDescendants(step.source, outer, origin) : undefined;
  return source && build({ ...step, source }, step.span);
}
