import { DOCUMENT, ELEMENT } from "../../../runtime/tree/tree.js";
import { build, call, reference } from "../../expression/build.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { focusOn } from "../forms.js";
import { isReferenceTo } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** `//a/b` → `/descendant::b[parent::a]`: where `a`s nest the first needs a sort, while the second streams. */
export const testParents: Rewrite<"DocumentOrder"> = ({ operand, span }) => {
  const steps = stepsFromDocument(operand);
  const last = steps?.pop();
  if (steps === undefined || last === undefined || steps.length === 0) return undefined;
  // Any other test passes so many nodes that a sort is quicker.
  if (last.test.kind !== "node" || last.test.nodeKind !== ELEMENT || last.test.local === undefined) return undefined;
  const source = build({ ...steps[0], test: last.test }, span);
  const focus = focusOn(source);
  const parents = steps.reduceRight(
    (children: Expression, { test }): Expression => {
      const each = focusOn(children);
      const step = build({ kind: "AxisStep", origin: reference(each.item, span), axis: "parent", test }, span);
      return build({ kind: "SimpleMap", source: children, focus: each, step }, span);
    },
    reference(focus.item, span),
  );
  return build({ kind: "Filter", source, focus, predicate: call("exists", [parents], span) }, span);
};

/** A descendant step for elements from a document, and then child steps. */
function stepsFromDocument(path: Expression): ExpressionOf<"AxisStep">[] | undefined {
  if (path.kind === "AxisStep") {
    const { item } = path.origin.type;
    const isFromDocument = path.axis === "descendant" && item.kind === "node" && item.nodeKind === DOCUMENT;
    return isFromDocument && path.test.kind === "node" && path.test.nodeKind === ELEMENT ? [path] : undefined;
  }
  if (path.kind !== "SimpleMap") return undefined;
  const { step, focus } = path;
  if (step.kind !== "AxisStep" || step.axis !== "child" || !isReferenceTo(step.origin, focus.item)) return undefined;
  const steps = stepsFromDocument(path.source);
  steps?.push(step);
  return steps;
}
