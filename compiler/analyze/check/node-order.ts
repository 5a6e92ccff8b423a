import { build } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { isAtMostOne } from "../../expression/lattice/index.js";
import type { Axis } from "../../expression/shapes/paths.js";

const REVERSE_AXES: readonly Axis[] = ["ancestor", "ancestor-or-self", "preceding", "preceding-sibling"];

export function inDocumentOrder(operand: Expression): Expression {
  return isEvidentlyOrdered(operand) ? operand : build({ kind: "DocumentOrder", operand }, operand.span);
}

/** Only what the outermost expression shows. The optimizer proves more. */
function isEvidentlyOrdered(nodes: Expression): boolean {
  if (isAtMostOne(nodes.type)) return true;
  switch (nodes.kind) {
    case "DocumentOrder":
    case "SetOperation":
      return true;
    case "AxisStep":
      return !REVERSE_AXES.includes(nodes.axis);
    case "Filter":
      return isEvidentlyOrdered(nodes.source);
    case "SimpleMap":
      return isAtMostOne(nodes.source.type) && isEvidentlyOrdered(nodes.step);
    default:
      return false;
  }
}
