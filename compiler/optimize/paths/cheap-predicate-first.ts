import { build } from "../../expression/build.js";
import type { ExpressionOf } from "../../expression/expression.js";
import { isSingleBoolean } from "../../expression/lattice/index.js";
import { isPositional } from "../../expression/properties/properties.js";
import { shouldPrecede } from "../control/cheap-operand-first.js";
import type { Rewrite } from "../rewrite.js";

/** `S[dear][cheap]` → `S[cheap][dear]`, where the cheap one cannot fail. */
export const cheapPredicateFirst: Rewrite<"Filter"> = (outer) => {
  const inner = outer.source;
  if (inner.kind !== "Filter" || !isPerItem(inner) || !isPerItem(outer)) return undefined;
  if (!shouldPrecede(outer.predicate, inner.predicate)) return undefined;
  return build({ ...inner, source: build({ ...outer, source: inner.source }, outer.span) }, inner.span);
};

function isPerItem({ predicate, focus }: ExpressionOf<"Filter">): boolean {
  return isSingleBoolean(predicate.type) && !isPositional(predicate, focus);
}
