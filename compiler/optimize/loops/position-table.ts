import type { Expression } from "../../expression/expression.js";
import { isPure } from "../../expression/properties/properties.js";
import { isByCodePoints } from "../../library/static-arguments.js";
import { callOwn } from "../own-functions.js";
import { mayBeTooLong } from "./length.js";
import type { Scope, Scopes } from "./scopes.js";

/** `index-of($all, E)`, where a loop changes E but not `$all` → a search in a table of `$all`. */
export function positionTable(call: Expression, scope: Scope, scopes: Scopes): Expression | undefined {
  if (call.kind !== "BuiltInCall" || call.callee.id !== "index-of") return undefined;
  const [values, wanted, collation] = call.args;
  if (!isByCodePoints(collation, call.site) || !isPure(values) || mayBeTooLong(values)) return undefined;
  if (scopes.homeOf(values).loops >= scope.loops) return undefined;
  return callOwn("positions-in", [callOwn("position-table", [values], values.span), wanted], call.span);
}
