import { allowsMany } from "../../../runtime/types/sequence-type.js";
import type { Expression } from "../expression.js";
import { loopOf } from "../kinds.js";
import type { Axis } from "../shapes/paths.js";

// Costs are estimates, in units of about one integer addition.

/** The length taken for a sequence whose length is unknown. */
const TYPICAL_LENGTH = 5;

const AXIS_COSTS: Readonly<Record<Axis, number>> = {
  self: 1,
  parent: 1,
  attribute: 3,
  child: 10,
  ancestor: 10,
  "ancestor-or-self": 10,
  namespace: 20,
  "following-sibling": 20,
  "preceding-sibling": 20,
  descendant: 100,
  "descendant-or-self": 100,
  following: 200,
  preceding: 200,
};

function lengthOf({ type }: Expression): number {
  return allowsMany(type.occurrence) ? TYPICAL_LENGTH : 1;
}

/** `operandsCost` is the cost of evaluating each operand once. */
export function estimateCost(
  expression: Expression,
  operandsCost: number,
  costOf: (operand: Expression) => number,
): number {
  const source = loopOf(expression)?.source;
  if (source !== undefined) return costOf(source) + lengthOf(source) * (operandsCost - costOf(source) + 1);
  switch (expression.kind) {
    case "Flwor":
      return operandsCost * (expression.clauses.every((clause) => clause.kind === "let") ? 1 : TYPICAL_LENGTH);
    case "InlineFunction":
      return 3;
    default:
      return operandsCost + ownCost(expression);
  }
}

function ownCost(expression: Expression): number {
  switch (expression.kind) {
    case "Literal":
    case "Variable":
    case "Global":
    case "Input":
      return 0;
    case "AxisStep":
      return AXIS_COSTS[expression.axis];
    case "Atomize":
    case "Convert":
      return 2 * lengthOf(expression.operand);
    case "Cast":
    case "Castable":
      return expression.target === "string" || expression.target === "double" ? 2 : 8;
    case "Arithmetic":
      return expression.calculator.result === "integer" || expression.calculator.result === "double" ? 1 : 6;
    case "GeneralComparison":
      return lengthOf(expression.left) * lengthOf(expression.right);
    case "BuiltInCall":
      if (expression.callee.isCheap) return 1;
      return expression.args.reduce((cost, argument) => cost + 2 * lengthOf(argument), 5);
    case "Lookup":
    case "JoinedText":
    case "Root":
      return 3;
    case "LookupAll":
    case "JoinProbe":
    case "MapConstructor":
    case "ArrayConstructor":
      return 10;
    case "DocumentOrder":
    case "SetOperation":
      return 20;
    case "UserCall":
    case "DynamicCall":
    case "DocumentConstructor":
    case "ElementConstructor":
      return 50;
    default:
      return 1;
  }
}
