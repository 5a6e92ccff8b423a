import { build, call } from "../../expression/build.js";
import { isSingleBoolean } from "../../expression/lattice/index.js";
import { argumentOf } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** `not(empty(E))` → `exists(E)` and the like; and the argument of `not` or `boolean` becomes a condition. */
export const simplifyBooleanCall: Rewrite<"BuiltInCall"> = ({ callee, args: [operand], span }) => {
  if (callee.id === "boolean") return build({ kind: "EffectiveBoolean", operand }, span);
  if (callee.id !== "not") return undefined;
  if (operand.type.item.kind === "none") return undefined;
  if (!isSingleBoolean(operand.type)) return call("not", [build({ kind: "EffectiveBoolean", operand }, span)], span);
  const present = argumentOf(operand, "exists");
  if (present !== undefined) return call("empty", [present], span);
  const absent = argumentOf(operand, "empty");
  if (absent !== undefined) return call("exists", [absent], span);
  const negated = argumentOf(operand, "not");
  return negated && build({ kind: "EffectiveBoolean", operand: negated }, span);
};
