import type { Clause } from "../../expression/clause.js";
import type { Variable } from "../../expression/module.js";
import { mustRun, propertiesOf } from "../../expression/properties/properties.js";
import { clauseChildren } from "../../expression/traverse.js";
import { flwor } from "../forms.js";
import type { Rewrite } from "../rewrite.js";

/** Drops the `let`s, counts, positions and carried values that nothing reads. */
export const dropUnusedBindings: Rewrite<"Flwor"> = ({ clauses, result, span }) => {
  const used = new Set(propertiesOf(result).freeVariables);
  const kept: Clause[] = [];
  for (const original of clauses.toReversed()) {
    const clause = withoutUnused(original, used);
    if (clause === undefined) continue;
    kept.push(clause);
    for (const operand of clauseChildren(clause)) {
      for (const variable of propertiesOf(operand).freeVariables) used.add(variable);
    }
  }
  kept.reverse();
  return clauses.every((clause, index) => clause === kept[index]) ? undefined : flwor(kept, result, span);
};

function withoutUnused(clause: Clause, used: ReadonlySet<Variable>): Clause | undefined {
  switch (clause.kind) {
    case "let":
      return used.has(clause.variable) || mustRun(clause.value) ? clause : undefined;
    case "count":
      return used.has(clause.variable) ? clause : undefined;
    case "for":
      return clause.position === undefined || used.has(clause.position) ? clause : { ...clause, position: undefined };
    case "groupBy":
    case "orderBy": {
      const carried = clause.carried.filter(({ variable, value }) => used.has(variable) || mustRun(value));
      return carried.length === clause.carried.length ? clause : { ...clause, carried };
    }
    default:
      return clause;
  }
}
