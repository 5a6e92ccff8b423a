import { build } from "../../expression/build.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { uniteTypes } from "../../expression/lattice/index.js";
import { children, withFields } from "../../expression/traverse.js";
import { isWithin, withoutBounds } from "./growing-types.js";
import { itemOf } from "./variable-types.js";

type Fold = ExpressionOf<"Fold">;
type Check = (expression: Expression) => Expression;

const MOST_GUESSES = 4;
/** Each guess checks the folds inside it again, so guessing at every level would take exponential time. */
const MOST_NESTING = 2;

export function checkFold(fold: Fold, check: Check): Expression {
  const source = check(fold.source);
  const zero = check(fold.zero);
  fold.variable.type = itemOf(source.type);
  const checked = withFields(fold, { source, zero, step: checkStep(fold, zero, check) });
  return checked === fold ? fold : build(checked, fold.span);
}

/** The accumulator's type starts as the zero's, and grows until the step stays within it. The fold's own always holds. */
function checkStep({ accumulator, step, type }: Fold, zero: Expression, check: Check): Expression {
  const guesses = nestingOf(step) <= MOST_NESTING ? MOST_GUESSES : 0;
  accumulator.type = withoutBounds(zero.type);
  for (let guess = 0; guess < guesses && isWithin(accumulator.type, type); guess++) {
    const checked = check(step);
    if (isWithin(checked.type, accumulator.type)) return checked;
    accumulator.type = withoutBounds(uniteTypes(accumulator.type, checked.type));
  }
  accumulator.type = type;
  return check(step);
}

function nestingOf(expression: Expression): number {
  const inner = children(expression).reduce((deepest, operand) => Math.max(deepest, nestingOf(operand)), 0);
  return inner + Number(expression.kind === "Fold");
}
