import type { QName } from "../../../runtime/atomic/qname.js";
import { build, newVariable, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { Parameter } from "../../expression/module.js";
import { resolveCategory, resolveVisibilities } from "../../resolve/annotations.js";
import { nameToString } from "../../resolve/namespaces.js";
import { didYouMean } from "../../resolve/suggestions.js";
import { resolveSequenceType } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import type { Arguments, SyntaxOf } from "../../syntax/tree/expressions.js";
import type { Name, TypedName } from "../../syntax/tree/types.js";
import { isUpdating, requireSimple } from "./categories.js";
import { bind } from "./expressions.js";
import { findFunction, knownFunctions, type StaticFunction } from "./functions.js";
import type { Local } from "./locals.js";
import { absentFocus, type Scope } from "./scope.js";
import { callUpdateHelper } from "./update-calls.js";
import { updatingResult } from "./updates.js";

/** `undefined` is the placeholder `?`. */
type BoundArguments = readonly (Expression | undefined)[];

export function bindArguments(args: Arguments, scope: Scope): BoundArguments {
  return args.map((argument) => argument && bind(argument, scope));
}

export function dynamicCall(callee: Expression, args: BoundArguments, span: Span): Expression {
  if (args.every((argument) => argument !== undefined)) return build({ kind: "DynamicCall", callee, args }, span);
  return build({ kind: "PartialApplication", callee, args }, span);
}

export function bindStaticCall(name: Name, args: BoundArguments, scope: Scope, span: Span): Expression {
  const callee = requireFunction(name, args.length, scope);
  if (callee.isUpdating) scope.module.program.hasUpdates = true;
  if (args.every((argument) => argument !== undefined)) return callee.call(args, scope, span);
  return dynamicCall(functionItem(callee, scope, span), args, span);
}

export function bindFunctionReference({ name, arity, span }: SyntaxOf<"FunctionReference">, scope: Scope): Expression {
  if (!Number.isSafeInteger(arity)) throw staticError("FOAR0002", "the number of arguments is too large", span);
  return functionItem(requireFunction(name, arity, scope), scope, span);
}

/** A function that depends on the focus keeps the one in which its item was made. */
export function functionItem(callee: StaticFunction, scope: Scope, span: Span): Expression {
  if (callee.item !== undefined) return callee.item(scope, span);
  const { parameters: types, result } = callee.signature();
  const parameters = types.map((declaredType) => ({ variable: newVariable("argument"), declaredType }));
  const body = callee.call(
    parameters.map(({ variable }) => reference(variable, span)),
    scope,
    span,
  );
  const item = build({ kind: "InlineFunction", name: callee.name, parameters, declaredResult: result, body }, span);
  return callee.isUpdating ? callUpdateHelper("updating-function", [item], scope, span) : item;
}

export function bindInlineFunction(syntax: SyntaxOf<"InlineFunction">, outer: Scope): Expression {
  const scope = { ...outer, focus: absentFocus };
  const visibility = resolveVisibilities(syntax.annotations, scope.settings.namespaces).at(0);
  if (visibility !== undefined) {
    throw staticError("XQST0125", "an inline function cannot be %public or %private", visibility.span);
  }
  const { span } = syntax;
  const category = resolveCategory(syntax.annotations, scope.settings.namespaces);
  const written = resolveSequenceType(syntax.result, scope.settings.namespaces);
  return scope.locals.within(() => {
    const parameters = declareParameters(syntax.parameters, scope);
    const body = bind(syntax.body, scope);
    if (category?.isUpdating === false) requireSimple(body, scope, "the body of a %simple function");
    const updates = isUpdating(body, scope) || category?.isUpdating;
    const declaredResult = updates ? updatingResult(written, span) : written;
    const item = build({ kind: "InlineFunction", name: undefined, parameters, declaredResult, body }, span);
    return updates ? callUpdateHelper("updating-function", [item], scope, span) : item;
  });
}

export function declareParameters(parameters: readonly TypedName[], { settings, locals }: Scope): Parameter[] {
  const siblings = new Set<Local | undefined>();
  return parameters.map((parameter) => {
    const name = settings.namespaces.resolve(parameter.name);
    if (siblings.has(locals.find(name)))
      throw staticError("XQST0039", `two parameters are named $${name}`, parameter.name.span);
    const local = locals.declare(name);
    siblings.add(local);
    return { variable: local.variable, declaredType: resolveSequenceType(parameter.type, settings.namespaces) };
  });
}

function requireFunction(written: Name, arity: number, scope: Scope): StaticFunction {
  const name = scope.settings.namespaces.resolve(written, scope.settings.defaultFunctionNamespace);
  const found = findFunction(name, arity, scope) ?? scope.host?.missingFunction?.(name, arity);
  if (found !== undefined) return found;
  const message = `no function ${nameToString(written)}() takes ${countOfArguments([arity])}`;
  throw staticError("XPST0017", message, written.span, hintForUnknown(name, scope));
}

function hintForUnknown(name: QName, scope: Scope): string | undefined {
  const known = knownFunctions(scope);
  const arities = known.filter((candidate) => candidate.name.equals(name)).map(({ arity }) => arity);
  if (arities.length > 0) return `it takes ${countOfArguments(arities)}`;
  const spell = (candidate: QName): string =>
    candidate.namespace === scope.settings.defaultFunctionNamespace ? `${candidate.local}()` : `${candidate}()`;
  const namesake = known.find((candidate) => candidate.name.local === name.local);
  if (namesake !== undefined) return `did you mean ${spell(namesake.name)}?`;
  return didYouMean(
    spell(name),
    known.map((candidate) => spell(candidate.name)),
  );
}

function countOfArguments(arities: readonly number[]): string {
  const counts = arities.toSorted((left, right) => left - right).join(" or ");
  return counts === "1" ? "1 argument" : `${counts} arguments`;
}
