import { build } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { givesAtomic } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** `$x = 1 to $n` → a `RangeTest`, which looks only at the ends. */
export const rangeTest: Rewrite<"GeneralComparison"> = ({ operator, left, right, xpath1Compatible, span }) => {
  if (operator !== "eq" || xpath1Compatible) return undefined;
  const test = (operand: Expression, other: Expression): Expression | undefined => {
    const isPromoted = other.kind === "Convert" && other.target === "double" && givesAtomic(operand, "double");
    const range = isPromoted ? other.operand : other;
    if (range.kind !== "Range" || !(givesAtomic(operand, "integer") || givesAtomic(operand, "double")))
      return undefined;
    return build({ kind: "RangeTest", operand, from: range.from, to: range.to }, span);
  };
  return test(left, right) ?? test(right, left);
};
