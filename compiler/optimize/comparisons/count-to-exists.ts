import { build, call, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { mustRun } from "../../expression/properties/properties.js";
import { itemAt } from "../forms.js";
import { argumentOf, isAtHand } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** `count(E) gt 0` → `exists(E)`, and `count(E) le 2` → `empty(E[3])`: they stop early. */
export const countToExists: Rewrite<"CompareToIntegerConstant"> = (comparison) => {
  const { operand, operator, constant, span } = comparison;
  const counted = argumentOf(operand, "count");
  if (counted === undefined || mustRun(counted) || constant < 0 || constant === Number.MAX_SAFE_INTEGER)
    return undefined;
  // The least count that gives the same answer as every greater one.
  const decisive = operator === "ge" || operator === "lt" ? constant : constant + 1;
  if (decisive === 0 || (decisive > 1 && !canStopEarly(counted))) return undefined;
  if ((operator === "eq" || operator === "ne") && constant > 0) {
    const some = build({ kind: "Slice", source: counted, from: literal(1, span), to: literal(decisive, span) }, span);
    return build({ ...comparison, operand: call("count", [some], operand.span) }, span);
  }
  const witness = decisive === 1 ? counted : itemAt(counted, literal(decisive, span), span);
  return call(operator === "gt" || operator === "ge" || operator === "ne" ? "exists" : "empty", [witness], span);
};

/** The others are counted at once, or are already cut short. */
function canStopEarly(counted: Expression): boolean {
  return !isAtHand(counted) && !["Slice", "Range", "BuiltInCall", "UserCall", "DocumentOrder"].includes(counted.kind);
}
