import { build } from "../../expression/build.js";
import { isAtMostOne } from "../../expression/lattice/index.js";
import { mayGiveUntyped } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** `A = B` → `A eq B`, false if either is empty, where each is at most one value that needs no more conversion. */
export const oneToOne: Rewrite<"GeneralComparison"> = (comparison) => {
  const { operator, left, right, comparer, collation, span } = comparison;
  if (comparison.xpath1Compatible || !isAtMostOne(left.type) || !isAtMostOne(right.type)) return undefined;
  if (comparer === "generic" && (mayGiveUntyped(left) || mayGiveUntyped(right))) return undefined;
  return build({ kind: "ValueComparison", operator, left, right, comparer, collation, whenEmpty: "false" }, span);
};
