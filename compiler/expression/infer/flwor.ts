import type { Occurrence } from "../../../runtime/types/sequence-type.js";
import type { Clause } from "../clause.js";
import { multiplyOccurrences, orEmpty } from "../lattice/occurrence.js";
import { isAtMostOne } from "../lattice/predicates.js";
import { withOccurrence } from "../lattice/types.js";
import type { Flwor } from "../shapes/control.js";
import type { StaticType } from "../static-type.js";

export function flworType({ clauses, result }: Flwor): StaticType {
  const tuples = clauses.reduce(tuplesAfter, "");
  return withOccurrence(result.type, multiplyOccurrences(tuples, result.type.occurrence));
}

/** How many tuples leave a clause, given how many enter it. */
function tuplesAfter(tuples: Occurrence, clause: Clause): Occurrence {
  switch (clause.kind) {
    case "for": {
      const { type } = clause.source;
      if (!clause.allowingEmpty) return multiplyOccurrences(tuples, type.occurrence);
      return multiplyOccurrences(tuples, isAtMostOne(type) ? "" : "+");
    }
    case "window":
      return multiplyOccurrences(tuples, "*");
    case "where":
      return orEmpty(tuples);
    case "let":
    case "count":
    case "groupBy":
    case "orderBy":
      return tuples;
  }
}
