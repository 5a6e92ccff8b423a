import { spansTuples } from "../bindings.js";
import { flwor } from "../forms.js";
import type { Rewrite } from "../rewrite.js";

/** Beyond this, merging a long chain one link at a time would take quadratic time. */
const MOST_CLAUSES = 64;

/** `for $a in A return for $b in B return E` → `for $a in A for $b in B return E`. */
export const mergeFlwors: Rewrite<"Flwor"> = ({ clauses, result, span }) => {
  if (result.kind !== "Flwor" || result.clauses.length > MOST_CLAUSES) return undefined;
  if (result.clauses.some(spansTuples)) return undefined;
  return flwor([...clauses, ...result.clauses], result.result, span);
};
