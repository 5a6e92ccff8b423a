import { build, newVariable } from "../../expression/build.js";
import type { Clause } from "../../expression/clause.js";
import { isPure, propertiesOf } from "../../expression/properties/properties.js";
import { rename } from "../../expression/substitute.js";
import { flwor, focusOn } from "../forms.js";
import type { Rewrite } from "../rewrite.js";

/** Keeps a long run of `where`s from becoming a tree too deep to walk. */
const MOST_HEIGHT = 100;

/** `for $x in S where P($x)` → `for $x in S[P(.)]`, so that the rewrites of filters apply. */
export const whereToFilter: Rewrite<"Flwor"> = ({ clauses, result, span }) => {
  const kept: Clause[] = [];
  for (const clause of clauses) {
    const loop = kept.at(-1);
    const isPlainLoop = loop?.kind === "for" && loop.position === undefined && !loop.allowingEmpty;
    if (
      clause.kind !== "where" ||
      !isPlainLoop ||
      !isPure(clause.condition) ||
      propertiesOf(loop.source).height > MOST_HEIGHT
    ) {
      kept.push(clause);
      continue;
    }
    const focus = focusOn(loop.source, newVariable(loop.variable.name, loop.variable.type));
    const predicate = rename(clause.condition, loop.variable, focus.item);
    const source = build({ kind: "Filter", source: loop.source, focus, predicate }, clause.condition.span);
    kept[kept.length - 1] = { ...loop, source };
  }
  return kept.length < clauses.length ? flwor(kept, result, span) : undefined;
};
