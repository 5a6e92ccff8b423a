import type { QName } from "../../../runtime/atomic/qname.js";
import { failure, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { Focus, GlobalVariable } from "../../expression/module.js";
import type { Span } from "../../source/span.js";
import type { StaticFunction } from "./functions.js";
import type { Locals } from "./locals.js";
import type { ModuleContext, Settings } from "./static-context.js";

/** Gives what `.`, `position()` and `last()` stand for. */
export type FocusScope = (part: keyof Focus, span: Span) => Expression;

/** What a language that embeds XPath, such as XSLT, adds to the names in scope. */
export interface HostScope {
  /** Asked before the standard library and the module's own functions. */
  findFunction(name: QName, arity: number): StaticFunction | undefined;
  knownFunctions(): readonly StaticFunction[];
  /** Stands in for a function that does not exist, where calling it is an error only at run time. */
  missingFunction?(name: QName, arity: number): StaticFunction | undefined;
  /** Asked after the local variables, and before the global ones. */
  findVariable?(name: QName, span: Span): Expression | undefined;
}

/** All that an expression's meaning depends on. */
export interface Scope {
  readonly module: ModuleContext;
  readonly settings: Settings;
  readonly locals: Locals;
  readonly focus: FocusScope;
  /** The global variable whose value this is, which is not in scope there. */
  readonly initializing: GlobalVariable | undefined;
  readonly host?: HostScope;
}

export function withFocus(scope: Scope, focus: Focus): Scope {
  return { ...scope, focus: (part, span) => reference(focus[part], span) };
}

export const absentFocus: FocusScope = (_, span) =>
  failure("XPDY0002", "there is no context item in the body of a function", span);
