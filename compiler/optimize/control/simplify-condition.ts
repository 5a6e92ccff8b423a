import { build, call } from "../../expression/build.js";
import { isSingleBoolean } from "../../expression/lattice/index.js";
import { givesNodes } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** As a condition: a boolean is itself, nodes → `exists`, and a comparison that may be empty → false then. */
export const simplifyCondition: Rewrite<"EffectiveBoolean"> = ({ operand, span }) => {
  if (isSingleBoolean(operand.type)) return operand;
  if (givesNodes(operand)) return call("exists", [operand], span);
  const isComparison = operand.kind === "ValueComparison" || operand.kind === "IdentityComparison";
  return isComparison ? build({ ...operand, whenEmpty: "false" }, operand.span) : undefined;
};
