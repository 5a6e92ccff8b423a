import { build, letClause, newVariable } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { ownBehaviour } from "../../expression/kinds.js";
import { isAtMostOne } from "../../expression/lattice/index.js";
import { canFail, canFailMidway, isPure, uses } from "../../expression/properties/properties.js";
import { rename } from "../../expression/substitute.js";
import { flwor, focusOn } from "../forms.js";
import { indexOf, type JoinSides, joinSidesOf } from "./join-sides.js";
import { isTooLong, mayBeTooLong } from "./length.js";
import { withSecondBound } from "./range-join.js";
import type { Scope, Scopes } from "./scopes.js";
import { type Condition, type Selection, selected } from "./selection.js";
import { findStep, originOfRoot, withStepAs } from "./upward.js";

export interface Join {
  readonly name: "hashJoin" | "sortedJoin" | "rangeJoin";
  readonly expression: Expression;
  /** The `JoinIndex` within it. */
  readonly index: Expression;
  /** Whether indexing may fail on an item that a search for the first match would not reach. */
  readonly mayFailLate: boolean;
}

/** `S[key = $value]`, where a loop changes `$value` but not S or the key → a probe of an index on S. */
export function join(selection: Selection, scope: Scope, scopes: Scopes): Join | undefined {
  const { source, conditions } = selection;
  if (conditions.length === 0 || isAtMostOne(source.type) || !isPure(source) || isTooLong(source)) return undefined;
  if (scopes.homeOf(source).loops >= scope.loops) return undefined;
  let sorted: Join | undefined;
  for (const condition of conditions) {
    for (const sides of joinSidesOf(condition.test)) {
      if (sides.operator !== "eq" && (sorted !== undefined || mayBeTooLong(source))) continue;
      const found = joinOn(selection, condition, sides, scopes);
      if (found?.name === "hashJoin") return found;
      sorted ??= found;
    }
  }
  return sorted;
}

/** The same where S starts at the root of a node that changes. `rememberByNode` then keeps the index for each root. */
export function joinInTree({ source, conditions }: Selection, scope: Scope, scopes: Scopes): Join | undefined {
  const step = conditions.length === 0 ? undefined : findStep(source, originOfRoot);
  if (step === undefined) return undefined;
  const root = newVariable("root", step.type);
  const found = join({ source: withStepAs(source, step, root), conditions }, scope, scopes);
  return found && { ...found, expression: flwor([letClause(root, step, true)], found.expression, source.span) };
}

function joinOn(selection: Selection, condition: Condition, sides: JoinSides, scopes: Scopes): Join | undefined {
  const { source, conditions } = selection;
  const { item, test } = condition;
  if (!uses(sides.key, item) || uses(sides.probe, item)) return undefined;
  const { loops } = scopes.homeOf(sides.probe);
  if (scopes.homeOf(source).loops >= loops || scopes.homeOf(sides.key, item).loops >= loops) return undefined;

  const place = conditions.indexOf(condition);
  const varying = conditions.findIndex((each) => scopes.homeOf(each.test, each.item).loops >= loops);
  // The conditions that the join overtakes may be guarding it against an error.
  if (varying < place && canFail(test)) return undefined;
  const indexed = selected({ source, conditions: conditions.slice(0, varying) });
  const focus = focusOn(indexed);
  const index = indexOf(indexed, focus, { ...sides, key: rename(sides.key, item, focus.item) });
  const matches = build({ kind: "JoinProbe", index, probe: sides.probe }, test.span);
  const rest = conditions.slice(varying).filter((each) => each !== condition);
  const inRange = sides.operator === "eq" ? undefined : withSecondBound(matches, indexed, rest.at(0), loops, scopes);
  return {
    name: sides.operator === "eq" ? "hashJoin" : inRange ? "rangeJoin" : "sortedJoin",
    expression: selected({ source: inRange ?? matches, conditions: rest }),
    index,
    mayFailLate: canFailMidway(indexed) || canFail(sides.key) || ownBehaviour(test) !== 0,
  };
}
