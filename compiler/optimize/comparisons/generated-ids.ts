import { build, call } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { argumentOf } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** `generate-id(A) = generate-id(B)` → `A is B`, but true when both are empty. */
export const generatedIds: Rewrite<"ValueComparison"> = (comparison) => {
  const { operator, collation, span } = comparison;
  const left = argumentOf(comparison.left, "generate-id");
  const right = argumentOf(comparison.right, "generate-id");
  if (left === undefined || right === undefined || collation !== undefined) return undefined;
  if (operator !== "eq" && operator !== "ne") return undefined;
  const isSame: Expression = build(
    { kind: "IdentityComparison", operator: "is", left, right, whenEmpty: "compare" },
    span,
  );
  return operator === "eq" ? isSame : call("not", [isSame], span);
};
