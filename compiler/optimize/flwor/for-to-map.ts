import { build } from "../../expression/build.js";
import { flwor, focusOn } from "../forms.js";
import type { Rewrite } from "../rewrite.js";

/** Each clause that this takes makes the tree one level deeper. */
const MOST_CLAUSES = 16;

/** A last clause `for $x in S return E($x)` → `S ! E(.)`, so that the rewrites of paths apply. */
export const forToMap: Rewrite<"Flwor"> = ({ clauses, result, span }) => {
  const last = clauses[clauses.length - 1];
  if (last.kind !== "for" || last.allowingEmpty || clauses.length > MOST_CLAUSES) return undefined;
  const { source, variable, position } = last;
  const focus = focusOn(source, variable);
  const map = build(
    { kind: "SimpleMap", source, focus: { ...focus, position: position ?? focus.position }, step: result },
    span,
  );
  return flwor(clauses.slice(0, -1), map, span);
};
