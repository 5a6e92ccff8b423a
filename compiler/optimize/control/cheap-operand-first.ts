import { build } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { costOf, isHarmless, mustRun } from "../../expression/properties/properties.js";
import type { Rewrite } from "../rewrite.js";

/** Estimates are rough, and the author may know which test is the more selective, so only a wide gap counts. */
const COST_RATIO = 4;

/** Keeps the time linear. */
const MOST_OPERANDS = 16;

/** `dear and cheap` → `cheap and dear`, where the cheap one cannot fail. */
export const cheapOperandFirst: Rewrite<"Logical"> = (logical) => {
  const { operands, span } = logical;
  if (operands.length > MOST_OPERANDS) return undefined;
  const index = operands.findIndex((operand, at) => at > 0 && shouldPrecede(operand, operands[at - 1]));
  if (index < 0) return undefined;
  return build({ ...logical, operands: operands.toSpliced(index - 1, 2, operands[index], operands[index - 1]) }, span);
};

export function shouldPrecede(later: Expression, earlier: Expression): boolean {
  return isHarmless(later) && !mustRun(earlier) && (costOf(later) + 1) * COST_RATIO < costOf(earlier);
}
