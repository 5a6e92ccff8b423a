import { build, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { parseDeclaration } from "../../library/catalog.js";
import type { BuiltIn } from "../../library/declare.js";
import { UPDATE_HELPERS } from "../../library/updates.js";
import type { Span } from "../../source/span.js";
import type { Scope } from "./scope.js";

type HelperId = keyof typeof UPDATE_HELPERS;

const parsed = new Map<HelperId, BuiltIn>();

export function updateHelper(id: HelperId): BuiltIn {
  // "replace" is also the id of a function of the library.
  const helper = parsed.get(id) ?? parseDeclaration(UPDATE_HELPERS[id], id === "put" ? id : `upd:${id}`);
  parsed.set(id, helper);
  return helper;
}

export function callUpdateHelper(id: HelperId, args: readonly Expression[], scope: Scope, span: Span): Expression {
  scope.module.program.hasUpdates = true;
  return build({ kind: "BuiltInCall", callee: updateHelper(id), args, site: scope.settings.callSite }, span);
}

/** The copy-namespaces mode, as arguments. */
export function copyMode({ settings }: Scope, span: Span): [preserves: Expression, inherits: Expression] {
  const { noPreserve, noInherit } = settings.constructorSite;
  return [literal(!noPreserve, span), literal(!noInherit, span)];
}

/** The updates of a whole snapshot, checked against each other, as one item. */
export function pendingUpdatesOf(updates: Expression, scope: Scope): Expression {
  const [, inherits] = copyMode(scope, updates.span);
  return callUpdateHelper("pending-updates", [updates, inherits], scope, updates.span);
}
