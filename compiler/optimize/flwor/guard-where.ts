import { call } from "../../expression/build.js";
import type { Clause, ForClause } from "../../expression/clause.js";
import { isLoop } from "../../expression/clause-facts.js";
import type { Expression } from "../../expression/expression.js";
import { isPure, sizeOf, uses } from "../../expression/properties/properties.js";
import { copy } from "../../expression/substitute.js";
import { clauseVariables } from "../../expression/traverse.js";
import { allOf, flwor } from "../forms.js";
import { argumentOf, conjunctsOf } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

const MOST_COPIED = 30;

/** `for $b in B where P($a)`, where P can fail → `where exists(B) and P($a) for $b in B`. */
export const guardWhere: Rewrite<"Flwor"> = ({ clauses, result, span }) => {
  for (let index = 1; index + 1 < clauses.length; index++) {
    const [loop, where] = [clauses[index], clauses[index + 1]];
    if (loop.kind !== "for" || where.kind !== "where") continue;
    const [first, ...rest] = conjunctsOf(where.condition);
    if (!canPrecede(first, loop)) continue;
    const guard = call("exists", [copy(loop.source)], loop.source.span);
    const replacement: Clause[] = [{ kind: "where", condition: allOf([guard, first], first.span) }, loop];
    if (rest.length > 0) replacement.push({ kind: "where", condition: allOf(rest, where.condition.span) });
    return flwor(clauses.toSpliced(index, 2, ...replacement), result, span);
  }
  return undefined;
};

function canPrecede(condition: Expression, loop: ForClause): boolean {
  // A guard must not be given a guard in its turn.
  if (argumentOf(condition, "exists") !== undefined || !isPure(condition)) return false;
  if (clauseVariables(loop).some((variable) => uses(condition, variable))) return false;
  return isLoop(loop) && !loop.allowingEmpty && isPure(loop.source) && sizeOf(loop.source) <= MOST_COPIED;
}
