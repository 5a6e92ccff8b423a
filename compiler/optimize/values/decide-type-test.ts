import { isSubtype } from "../../../runtime/types/subtype.js";
import { literal } from "../../expression/build.js";
import { areDisjoint } from "../../expression/lattice/index.js";
import { canFail, mustRun } from "../../expression/properties/properties.js";
import type { Rewrite } from "../rewrite.js";

/** `E instance of T` → `true()` or `false()`, where the static type of E decides it and E cannot fail. */
export const decideTypeTest: Rewrite<"InstanceOf"> = ({ operand, required, span }) => {
  if (canFail(operand) || mustRun(operand)) return undefined;
  if (isSubtype(operand.type, required)) return literal(true, span);
  return areDisjoint(operand.type, required) ? literal(false, span) : undefined;
};
