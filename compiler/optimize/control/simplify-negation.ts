import { call } from "../../expression/build.js";
import { argumentOf } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** `not(empty(E))` → `exists(E)`, `not(exists(E))` → `empty(E)`, and `not(not(B))` → `B`. */
export const simplifyNegation: Rewrite<"BuiltInCall"> = ({ callee, args: [operand], span }) => {
  if (callee.id !== "not") return undefined;
  const present = argumentOf(operand, "exists");
  if (present !== undefined) return call("empty", [present], span);
  const absent = argumentOf(operand, "empty");
  return absent === undefined ? argumentOf(operand, "not") : call("exists", [absent], span);
};
