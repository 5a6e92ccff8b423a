import type { Clause } from "../../expression/clause.js";
import type { Expression } from "../../expression/expression.js";
import { isHarmless, isPure, mustRun, uses } from "../../expression/properties/properties.js";
import { clauseVariables } from "../../expression/traverse.js";
import { flwor } from "../forms.js";
import { conjunctsOf } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** Keeps the time linear in a FLWOR of thousands of clauses. */
const MOST_DISTANCE = 64;

/** `for $a … for $b … where P($a)` → `for $a … where P($a) for $b …`, for each operand of an `and`. */
export const hoistWhere: Rewrite<"Flwor"> = ({ clauses, result, span }) => {
  const placed: Clause[] = [];
  let hasMoved = false;
  for (const clause of clauses) {
    if (clause.kind !== "where") {
      placed.push(clause);
      continue;
    }
    for (const condition of conjunctsOf(clause.condition)) {
      const index = earliestPlace(condition, placed);
      hasMoved ||= index < placed.length;
      placed.splice(index, 0, { kind: "where", condition });
    }
  }
  return hasMoved ? flwor(placed, result, span) : undefined;
};

/** Conditions that end up together keep their order. */
function earliestPlace(condition: Expression, clauses: readonly Clause[]): number {
  let place = clauses.length;
  const limit = Math.max(0, place - MOST_DISTANCE);
  for (let index = place - 1; index >= limit && canPrecede(condition, clauses[index]); index--) {
    if (clauses[index].kind !== "where") place = index;
  }
  return place;
}

function canPrecede(condition: Expression, clause: Clause): boolean {
  if (!isPure(condition) || clauseVariables(clause).some((variable) => uses(condition, variable))) return false;
  switch (clause.kind) {
    case "let":
      return !mustRun(clause.value);
    // These two may drop the very tuple for which the condition fails.
    case "for":
      return isHarmless(condition) && !mustRun(clause.source);
    case "where":
      return isHarmless(condition) && !mustRun(clause.condition);
    default:
      return false;
  }
}
