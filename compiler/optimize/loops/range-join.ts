import { build, emptySequence, narrowed } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { canFail, sizeOf, uses } from "../../expression/properties/properties.js";
import { copy, rename } from "../../expression/substitute.js";
import { focusOn, ifExists } from "../forms.js";
import { callOwn } from "../own-functions.js";
import { indexOf, joinSidesOf } from "./join-sides.js";
import type { Scopes } from "./scopes.js";
import type { Condition } from "./selection.js";

/** The largest probe that is written again. */
const MOST_COPIED = 20;

/**
 * `S[@from le $x and $x lt @to]`: narrows the `matches` of the first inequality by an index for the second, which is
 * still tested afterwards. The probes change in the loop at depth `loops`.
 */
export function withSecondBound(
  matches: Expression,
  source: Expression,
  condition: Condition | undefined,
  loops: number,
  scopes: Scopes,
): Expression | undefined {
  if (condition === undefined || matches.kind !== "JoinProbe" || sizeOf(matches.probe) > MOST_COPIED) return undefined;
  const { item, test } = condition;
  const sides = joinSidesOf(test).find(
    ({ key, operator, probe }) =>
      operator !== "eq" && uses(key, item) && !uses(probe, item) && scopes.homeOf(key, item).loops < loops,
  );
  if (sides === undefined || sizeOf(sides.probe) > MOST_COPIED) return undefined;
  const { span } = test;
  const focus = focusOn(source);
  const index = indexOf(copy(source), focus, { ...sides, key: copy(rename(sides.key, item, focus.item)) });
  // The first inequality may be guarding the second against an error.
  const catches = [{ tests: [{}], variables: [], handler: emptySequence(span) }];
  const second = canFail(index) ? build({ kind: "TryCatch", body: index, catches }, span) : index;
  const args = [copy(matches.index), copy(matches.probe), second, copy(sides.probe)];
  return ifExists(matches, narrowed(callOwn("matches-in-range", args, span), matches.type), span);
}
