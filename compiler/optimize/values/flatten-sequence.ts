import { build, isEmptyLiteral } from "../../expression/build.js";
import type { Rewrite } from "../rewrite.js";

/** `(A, (), (B, C))` → `(A, B, C)`, and a sequence of literals → one literal. */
export const flattenSequence: Rewrite<"Sequence"> = ({ operands, span }) => {
  const flat = operands
    .flatMap((operand) => (operand.kind === "Sequence" ? operand.operands : operand))
    .filter((operand) => !isEmptyLiteral(operand));
  if (flat.every((operand) => operand.kind === "Literal")) {
    return build({ kind: "Literal", values: flat.flatMap((operand) => operand.values) }, span);
  }
  if (flat.length === 1) return flat[0];
  const isSame = flat.length === operands.length && flat.every((operand, index) => operand === operands[index]);
  return isSame ? undefined : build({ kind: "Sequence", operands: flat }, span);
};
