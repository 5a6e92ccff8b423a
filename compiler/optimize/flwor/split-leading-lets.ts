import { build, letClause } from "../../expression/build.js";
import type { Clause } from "../../expression/clause.js";
import type { Variable } from "../../expression/module.js";
import { spansTuples } from "../bindings.js";
import { flwor } from "../forms.js";
import type { Rewrite } from "../rewrite.js";

/** `let $a := A for … order by …` → `let $a := A return for … order by …`, so that the sort need not carry `$a`. */
export const splitLeadingLets: Rewrite<"Flwor"> = (expression) => {
  const { clauses, span } = expression;
  const count = clauses.findIndex((clause) => clause.kind !== "let");
  if (count <= 0 || !clauses.some(spansTuples)) return undefined;
  const leading = clauses.slice(0, count);
  const outer = new Set(leading.flatMap((clause) => (clause.kind === "let" ? clause.variable : [])));
  const rest = clauses.slice(count).flatMap((clause) => withoutCarrying(clause, outer));
  return flwor(leading, build({ ...expression, clauses: rest }, span), span);
};

function withoutCarrying(clause: Clause, outer: ReadonlySet<Variable>): Clause[] {
  if (clause.kind !== "orderBy") return [clause];
  const aliases = clause.carried.filter(({ value }) => value.kind === "Variable" && outer.has(value.variable));
  const carried = clause.carried.filter((each) => !aliases.includes(each));
  return [{ ...clause, carried }, ...aliases.map(({ variable, value }) => letClause(variable, value))];
}
