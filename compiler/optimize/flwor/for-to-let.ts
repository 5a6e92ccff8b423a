import { letClause } from "../../expression/build.js";
import { flwor } from "../forms.js";
import { isExactlyOne } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** `for $x in ONE` → `let $x := ONE`. */
export const forToLet: Rewrite<"Flwor"> = ({ clauses, result, span }) => {
  const rewritten = clauses.map((clause) =>
    clause.kind === "for" && clause.position === undefined && isExactlyOne(clause.source)
      ? letClause(clause.variable, clause.source)
      : clause,
  );
  return rewritten.every((clause, index) => clause === clauses[index]) ? undefined : flwor(rewritten, result, span);
};
