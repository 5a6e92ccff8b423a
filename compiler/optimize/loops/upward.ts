import { reference } from "../../expression/build.js";
import { areEqual } from "../../expression/equality.js";
import type { Expression } from "../../expression/expression.js";
import { isAtMostOne } from "../../expression/lattice/index.js";
import type { Variable } from "../../expression/module.js";
import { uses } from "../../expression/properties/properties.js";
import { forEachDescendant, mapChildren } from "../../expression/traverse.js";
import { argumentOf } from "../patterns.js";

// Steps from a node to one that many others share: its parent, its root, or its nearest ancestor of some kind.

/** The variable whose root an expression is. */
export function originOfRoot(expression: Expression): Variable | undefined {
  const origin = expression.kind === "Root" ? expression.origin : argumentOf(expression, "root");
  return origin && variableOf(origin);
}

/** The variable that an expression steps up from, to at most one node. */
export function originOfStepUp(expression: Expression): Variable | undefined {
  if (expression.kind === "SimpleMap") {
    const isFromOne = isAtMostOne(expression.source.type) && originOfStepUp(expression.step) === expression.focus.item;
    return isFromOne ? variableOf(expression.source) : undefined;
  }
  const isNearest = expression.kind === "Slice" && expression.to === "from" && expression.from.kind === "Literal";
  const step = isNearest ? expression.source : expression;
  if (step.kind !== "AxisStep") return originOfRoot(expression);
  return step.axis === (isNearest ? "ancestor" : "parent") ? variableOf(step.origin) : undefined;
}

function variableOf(origin: Expression): Variable | undefined {
  if (origin.kind === "Check") return variableOf(origin.operand);
  return origin.kind === "Variable" ? origin.variable : undefined;
}

/** The first expression that `wanted` accepts, and that uses no variable from within `root`. */
export function findStep(root: Expression, wanted: (step: Expression) => Variable | undefined): Expression | undefined {
  let found: Expression | undefined;
  forEachDescendant(root, (expression) => {
    const origin = found === undefined ? wanted(expression) : undefined;
    if (origin !== undefined && uses(root, origin)) found = expression;
  });
  return found;
}

/** With `key` wherever the step stands. */
export function withStepAs(expression: Expression, step: Expression, key: Variable): Expression {
  if (expression.kind === step.kind && areEqual(expression, step)) return reference(key, expression.span);
  return mapChildren(expression, (operand) => withStepAs(operand, step, key));
}
