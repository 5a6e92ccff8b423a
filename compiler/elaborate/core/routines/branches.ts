import type { Expression } from "../../../expression/expression.js";
import { sizeOf } from "../../../expression/properties/properties.js";
import { TAIL } from "../../../expression/roles.js";
import { childrenWithRole } from "../../../expression/traverse.js";

// Every variable of a JavaScript function has a place in its frame, whichever branch runs. So many branches in one
// function make a recursion overflow early, and V8 optimizes it late or never.

/** Of all the branches but the largest, counted in expressions. */
const LEAST_TOTAL = 120;
const LEAST_SIZE = 4;
const LEAST_CONDITIONS = 30;
const LEAST_CONDITION = 8;

/** Those of an expression's branches that should be functions of their own. */
export function largeBranchesOf(expression: Expression): readonly Expression[] {
  if (expression.kind === "Dispatch") {
    const conditions = expression.rules.flatMap(({ condition }) => condition ?? []);
    const total = totalSize(conditions);
    if (total < LEAST_CONDITIONS) return [];
    return [
      expression,
      ...(total < 4 * LEAST_TOTAL ? [] : conditions.filter((each) => sizeOf(each) >= LEAST_CONDITION)),
    ];
  }
  if (expression.kind !== "Conditional" && expression.kind !== "ConstantSwitch") return [];
  if (sizeOf(expression) < LEAST_TOTAL) return [];
  const branches = childrenWithRole(expression, TAIL).filter(isMoreThanCall);
  const largest = branches.reduce((most, branch) => Math.max(most, sizeOf(branch)), 0);
  const rest = totalSize(branches) - largest;
  if (rest < LEAST_TOTAL) return [];
  // A branch that is most of the code gains nothing from a frame of its own.
  return branches.filter((branch) => sizeOf(branch) <= rest);
}

function totalSize(expressions: readonly Expression[]): number {
  return expressions.reduce((sum, expression) => sum + sizeOf(expression), 0);
}

function isMoreThanCall(branch: Expression): boolean {
  if (branch.kind === "UserCall") return sizeOf(branch) - branch.args.length > LEAST_SIZE;
  return sizeOf(branch) >= LEAST_SIZE;
}
