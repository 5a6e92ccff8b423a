import type { Clause } from "../../expression/clause.js";
import type { Expression } from "../../expression/expression.js";
import { isPure, propertiesOf, uses } from "../../expression/properties/properties.js";
import { copy } from "../../expression/substitute.js";
import { mapChildren } from "../../expression/traverse.js";
import { flwor } from "../forms.js";
import { asExistential, conjunctsOf, isReferenceTo } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** About one child step, and an attribute of what it finds. */
const MOST_COST = 40;

/** `for $o in S let $k := $o/@k where $k = $x` → `… where $o/@k = $x`, which can become a filter, and then a join. */
export const copyKey: Rewrite<"Flwor"> = ({ clauses, result, span }) => {
  const rewritten = clauses.map((clause, index): Clause => {
    const key = clauses[index - 1];
    if (clause.kind !== "where" || key?.kind !== "let" || !isCheap(key.value)) return clause;
    if (clauses[index - 2]?.kind !== "for") return clause;
    const [first] = conjunctsOf(clause.condition);
    if (asExistential(first)?.operator !== "eq" || !uses(first, key.variable)) return clause;
    const withKey = (operand: Expression): Expression =>
      isReferenceTo(operand, key.variable) ? copy(key.value) : mapChildren(operand, withKey);
    return { kind: "where", condition: withKey(clause.condition) };
  });
  return rewritten.every((clause, index) => clause === clauses[index]) ? undefined : flwor(rewritten, result, span);
};

function isCheap(value: Expression): boolean {
  const { cost, size } = propertiesOf(value);
  return isPure(value) && Math.max(cost, size) <= MOST_COST;
}
