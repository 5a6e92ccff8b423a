import { emptySequence } from "../../expression/build.js";
import { spansTuples } from "../bindings.js";
import { flwor, ifThenElse } from "../forms.js";
import type { Rewrite } from "../rewrite.js";

/** Each clause that this takes makes the tree one level deeper. */
const MOST_CLAUSES = 16;

/** `where P … return E` → `if (P) then … return E else ()`, where no clause is left before the `where`. */
export const whereToConditional: Rewrite<"Flwor"> = ({ clauses, result, span }) => {
  const [first] = clauses;
  if (first.kind !== "where" || clauses.length > MOST_CLAUSES || clauses.some(spansTuples)) return undefined;
  return ifThenElse(first.condition, flwor(clauses.slice(1), result, span), emptySequence(span), span);
};
