import { QName } from "../../runtime/atomic/qname.js";
import type { ExpressionRequest } from "../../runtime/dynamic/programs.js";
import { FUNCTION_NAMESPACE, XML_NAMESPACE } from "../../runtime/text/namespaces.js";
import { ANY_SEQUENCE } from "../../runtime/types/sequence-type.js";
import { checked } from "../analyze/bind/bindings.js";
import { bind } from "../analyze/bind/expressions.js";
import type { StaticFunction } from "../analyze/bind/functions.js";
import { Locals } from "../analyze/bind/locals.js";
import type { FocusScope, HostScope } from "../analyze/bind/scope.js";
import { functionKey, type Program, type Settings } from "../analyze/bind/static-context.js";
import {
  build,
  call,
  emptySequence,
  letClause,
  literal,
  newFocus,
  newVariable,
  reference,
} from "../expression/build.js";
import { ONE_ITEM } from "../expression/lattice/index.js";
import type { Module, Variable } from "../expression/module.js";
import type { CompileOptions } from "../options.js";
import { Namespaces } from "../resolve/namespaces.js";
import { parse } from "../syntax/index.js";

/** A main module whose value is the target expression of `xsl:evaluate`, as a function (XSLT 3.0 §10.4.1). */
export function bindExpression(request: ExpressionRequest, options: CompileOptions): Module {
  const file = { name: options.filename, text: request.text, xpath1Compatible: request.isXPath1 };
  const span = { file, start: 0, end: file.text.length };
  const program: Program = { options, globals: [], functions: [], warnings: [] };
  const [item, values, callable] = ["item", "variables", "functions"].map((name) => newVariable(name));
  const locals = new Locals();
  const clauses = request.variables.map((name) =>
    letClause(locals.declare(name).variable, call("map:get", [reference(values, span), literal(name, span)], span)),
  );
  const { body: syntax } = parse(file, "xpath", options.limits?.nesting);
  const scope = {
    module: { program, globals: new Map(), functions: new Map() },
    settings: settingsOf(request),
    locals,
    focus: singletonFocus(item),
    initializing: undefined,
    host: stylesheetFunctions(request.functions, callable),
  };
  const result = syntax === undefined ? emptySequence(span) : bind(syntax, scope);
  const body = clauses.length === 0 ? result : build({ kind: "Flwor", clauses, result }, span);
  const parameters = [item, values, callable].map((variable) => ({ variable, declaredType: ANY_SEQUENCE }));
  const target = build(
    { kind: "InlineFunction", name: undefined, parameters, declaredResult: ANY_SEQUENCE, body },
    span,
  );
  const { globals, functions, warnings } = program;
  return { body: target, globals, functions, output: {}, warnings };
}

function settingsOf({ namespaces: bindings, baseUri, defaultCollation, decimalFormats }: ExpressionRequest): Settings {
  const namespaces = new Namespaces(new Map([["xml", XML_NAMESPACE]])).with(bindings);
  return {
    namespaces,
    defaultFunctionNamespace: FUNCTION_NAMESPACE,
    defaultCollation,
    emptyGreatest: false,
    preservesBoundarySpace: false,
    callSite: { baseUri, namespaces: namespaces.bindings, decimalFormats },
    constructorSite: {},
  };
}

function singletonFocus(item: Variable): FocusScope {
  return (part, span) => {
    const source = checked(reference(item, span), ONE_ITEM, "the context item", "XPDY0002");
    return part === "item"
      ? source
      : build({ kind: "SimpleMap", source, focus: newFocus(), step: literal(1, span) }, span);
  };
}

/** Each is a member of the array in `callable`, and converts its own arguments. */
function stylesheetFunctions(keys: readonly string[], callable: Variable): HostScope {
  const findFunction = (name: QName, arity: number): StaticFunction | undefined => {
    const position = keys.indexOf(functionKey(name, arity)) + 1;
    if (position === 0) return undefined;
    const item: StaticFunction["item"] = (_, span) =>
      call("array:get", [reference(callable, span), literal(position, span)], span);
    return {
      name,
      arity,
      signature: () => ({ parameters: new Array(arity).fill(ANY_SEQUENCE), result: ANY_SEQUENCE }),
      call: (args, scope, span) => build({ kind: "DynamicCall", callee: item(scope, span), args }, span),
      item,
    };
  };
  const known = (key: string): StaticFunction[] => {
    const [, namespace, local, arity] = /^Q\{(.*)\}(.*)#(\d+)$/s.exec(key) ?? [];
    const found = findFunction(new QName(namespace, local), Number(arity));
    return found === undefined ? [] : [found];
  };
  return { findFunction, knownFunctions: () => keys.flatMap(known) };
}
