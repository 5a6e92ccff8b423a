import type { AtomicTypeName } from "../../../runtime/atomic/type-names.js";
import { atomized } from "../../analyze/check/conversions.js";
import { refreshExpression } from "../../analyze/check/index.js";
import { makeClauseExplicit } from "../../analyze/check/make-explicit.js";
import { isEmptyLiteral, newVariable, reference } from "../../expression/build.js";
import type { Clause, SortKey } from "../../expression/clause.js";
import { isAtMostOne, withOccurrence } from "../../expression/lattice/index.js";
import { writtenFunction } from "../../expression/properties/behaviour.js";
import { copy } from "../../expression/substitute.js";
import { constantCollation } from "../../library/static-arguments.js";
import { flwor } from "../forms.js";
import { givesAtomic, givesText } from "../patterns.js";
import type { Rewrite } from "../rewrite.js";

/** Within one of these, as within text, `fn:sort` and `order by` agree. Across types they promote differently. */
const ORDERED_TYPES: readonly AtomicTypeName[] = ["double", "decimal", "date", "dateTime", "time"];

/** `sort(S, (), function($x) { K })` → `for $x in S stable order by K empty least return $x`. */
export const sortToOrderBy: Rewrite<"BuiltInCall"> = ({ callee, args, site, span }) => {
  const callback = callee.id === "sort" && args.length === 3 ? writtenFunction(args[2]) : undefined;
  if (callback?.parameters.length !== 1) return undefined;
  const [source, collationName] = args;
  const collation = isEmptyLiteral(collationName) ? { uri: undefined } : constantCollation(collationName, site);
  if (collation === undefined) return undefined;

  const parameter = callback.parameters[0].variable;
  const variable = newVariable(parameter.name, withOccurrence(source.type, ""));
  const value = atomized(refreshExpression(copy(callback.body, new Map([[parameter, variable]]))));
  const isOrdered = givesText(value) || ORDERED_TYPES.some((name) => givesAtomic(value, name));
  if (!isOrdered || !isAtMostOne(value.type)) return undefined;

  const key: SortKey = { value, descending: false, emptyGreatest: false, collation: collation.uri };
  const sorted = newVariable(variable.name, variable.type);
  const carried = [{ variable: sorted, value: reference(variable, span) }];
  const clauses: Clause[] = [
    { kind: "for", variable, position: undefined, allowingEmpty: false, source },
    makeClauseExplicit({ kind: "orderBy", keys: [key], carried }),
  ];
  return flwor(clauses, reference(sorted, span), span);
};
