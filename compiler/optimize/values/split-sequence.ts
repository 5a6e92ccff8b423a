import { build, callHelper } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { mustRun } from "../../expression/properties/properties.js";
import { testsExistence } from "../../library/traits.js";
import { integerArithmetic } from "../forms.js";
import type { Rewrite } from "../rewrite.js";

/** Each operand of a sum makes the tree one level deeper. */
const MOST_OPERANDS = 16;

/** `count((A, B))` → `count(A) + count(B)`, and likewise `exists` and `empty`: the two are never put together. */
export const splitSequence: Rewrite<"BuiltInCall"> = ({ callee, args: [sequence], span }) => {
  const { aggregate } = callee;
  if (aggregate !== "count" && !testsExistence(callee)) return undefined;
  if (sequence.kind !== "Sequence" || sequence.operands.length > MOST_OPERANDS || mustRun(sequence)) return undefined;
  const operands = sequence.operands.map((operand) => callHelper(callee, [operand], span));
  if (aggregate === "count") return operands.reduce((sum, count): Expression => integerArithmetic("+", sum, count));
  return build({ kind: "Logical", operator: aggregate === "exists" ? "or" : "and", operands }, span);
};
