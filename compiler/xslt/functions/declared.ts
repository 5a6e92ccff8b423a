import { checked } from "../../analyze/bind/bindings.js";
import { builtInFunction, type StaticFunction } from "../../analyze/bind/functions.js";
import type { Scope } from "../../analyze/bind/scope.js";
import { failure } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { ONE_NODE } from "../../expression/lattice/index.js";
import { leastArity, parseDeclaration } from "../../library/catalog.js";
import { declare, type HelperName } from "../../library/declare.js";
import type { Traits } from "../../library/traits.js";
import type { Span } from "../../source/span.js";
import type { FunctionSite, XsltFunction } from "./xslt-function.js";

/** A function of the runtime that expressions can name, at each of its arities. As `declare`, without the prefix. */
export function declared(signature: string, helper: HelperName, traits?: Traits): StaticFunction[] {
  const builtIn = parseDeclaration(
    declare(`fn:${signature}`, helper, traits),
    signature.slice(0, signature.indexOf("(")),
  );
  const arities = Array.from({ length: builtIn.parameters.length + 1 }, (_, arity) => arity);
  return arities.slice(leastArity(builtIn)).map((arity) => builtInFunction(builtIn, arity));
}

/** A function whose calls become some other expression. A default in the signature only makes a parameter optional. */
export function rewritten(signature: string, call: StaticFunction["call"]): StaticFunction[] {
  return declared(signature, "fail").map((each) => ({ ...each, call }));
}

export type SiteCall = (args: readonly Expression[], scope: Scope, span: Span, site: FunctionSite) => Expression;

/** As `rewritten`, for a function that depends on the package or the element that it is called in. */
export function sited(signature: string, call: SiteCall, isStatic = false): XsltFunction[] {
  return declared(signature, "fail").map((each) => ({
    name: each.name,
    isStatic,
    at: (site) => ({ ...each, call: (args, scope, span) => call(args, scope, span, site) }),
  }));
}

/** Functions that mean the same everywhere. */
export function anywhere(functions: readonly StaticFunction[], isStatic = false): XsltFunction[] {
  return functions.map((each) => ({ name: each.name, isStatic, at: () => each }));
}

/** The context item, for a function that has the one error `code` whether that is absent or not a node. */
export function contextNode({ focus }: Scope, code: string, span: Span): Expression {
  const item = focus("item", span);
  if (item.kind === "Failure") return failure(code, item.message, span);
  const unchecked = item.kind === "Check" && item.code === "XPDY0002" ? item.operand : item;
  return checked(unchecked, ONE_NODE, "the context item", code);
}
