import { atomicToString } from "../../../runtime/atomic/atomic.js";
import { build } from "../../expression/build.js";
import { constantOf } from "../../expression/constants.js";
import { givesAtomic, givesText } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** A `switch` case that is a string or an integer, as its operand is → a comparison with a constant. */
export const caseToConstant: Rewrite<"EquivalenceComparison"> = ({ left: operand, right, collation, span }) => {
  if (right.kind !== "Literal" || right.values.length === 0 || operand.kind === "Literal") return undefined;
  if (givesText(operand) && givesText(right) && collation === undefined) {
    const constants = [...new Set(right.values.map(atomicToString))];
    return build({ kind: "CompareToStringConstant", operator: "eq", operand, constants }, span);
  }
  const constant = constantOf(right);
  if (!givesAtomic(operand, "integer") || typeof constant !== "number") return undefined;
  return build({ kind: "CompareToIntegerConstant", operator: "eq", operand, constant }, span);
};
