import { build, literal } from "../../expression/build.js";
import { constantOf } from "../../expression/constants.js";
import type { Expression } from "../../expression/expression.js";
import type { Rewrite } from "../rewrite.js";

/** `(A and B) and true()` → `A and B`; and drops what follows a constant that decides the result. */
export const flattenLogical: Rewrite<"Logical"> = ({ operator, operands, span }) => {
  const decisive = operator === "or";
  const kept: Expression[] = [];
  for (const operand of operands) {
    const constant = constantOf(operand);
    if (operand.kind === "Logical" && operand.operator === operator)
      for (const each of operand.operands) kept.push(each);
    else if (constant !== !decisive) kept.push(operand);
    if (constant === decisive) break;
  }
  if (kept.length <= 1) return kept[0] ?? literal(!decisive, span);
  const isSame = kept.length === operands.length && kept.every((operand, index) => operand === operands[index]);
  return isSame ? undefined : build({ kind: "Logical", operator, operands: kept }, span);
};
