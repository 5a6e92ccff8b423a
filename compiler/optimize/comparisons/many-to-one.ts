import { inverseOf } from "../../../runtime/compare/operator.js";
import { build } from "../../expression/build.js";
import { isAtMostOne } from "../../expression/lattice/index.js";
import { mustRun } from "../../expression/properties/properties.js";
import type { Rewrite } from "../rewrite.js";

/** `ONE < MANY` → `MANY > ONE`, so that the left side is the one to loop over. */
export const manyToOne: Rewrite<"GeneralComparison"> = (comparison) => {
  const { operator, left, right, span } = comparison;
  if (comparison.xpath1Compatible || !isAtMostOne(left.type) || isAtMostOne(right.type) || mustRun(comparison))
    return undefined;
  return build({ ...comparison, operator: inverseOf(operator), left: right, right: left }, span);
};
