import { expandedName, QName } from "../../runtime/atomic/qname.js";
import { type LibraryRequest, NAMED_VALUES, SUPPLIED_VARIABLES } from "../../runtime/dynamic/programs.js";
import { ANY_SEQUENCE } from "../../runtime/types/sequence-type.js";
import { checked } from "../analyze/bind/bindings.js";
import { functionItem } from "../analyze/bind/calls.js";
import { userFunction } from "../analyze/bind/functions.js";
import { bindParsedModule } from "../analyze/bind/index.js";
import type { Scope } from "../analyze/bind/scope.js";
import { build, call, failure, literal } from "../expression/build.js";
import { globalName } from "../expression/declarations.js";
import type { Expression } from "../expression/expression.js";
import type { GlobalVariable, Module, UserFunction } from "../expression/module.js";
import { mapChildren } from "../expression/traverse.js";
import type { CompileOptions } from "../options.js";
import type { Span } from "../source/span.js";
import type { ModuleSyntax } from "../syntax/tree/module.js";

/** A main module that imports a library, and gives its public variables and functions as `fn:load-xquery-module` does. */
export function bindLibrary({ namespace, hints }: LibraryRequest, options: CompileOptions): Module {
  const file = { name: namespace, text: namespace };
  const span = { file, start: 0, end: namespace.length };
  const syntax: ModuleSyntax = {
    target: undefined,
    declarations: [{ kind: "moduleImport", prefix: undefined, uri: namespace, hints, span }],
    body: { kind: "Sequence", operands: [], span },
  };
  const module = bindParsedModule(file, syntax, options, (_, scope) => publicParts(scope, span));
  return withSuppliedValues(module, span);
}

function mapOf(
  entries: readonly (readonly [key: QName | string | number, value: Expression])[],
  span: Span,
): Expression {
  return build(
    { kind: "MapConstructor", entries: entries.map(([key, value]) => ({ key: literal(key, span), value })) },
    span,
  );
}

function publicParts(scope: Scope, span: Span): Expression {
  const variables = [...scope.module.globals.values()].flatMap((global) =>
    global.name === undefined ? [] : [[global.name, build({ kind: "Global", global }, global.span)] as const],
  );
  const overloads = new Map<string, UserFunction[]>();
  for (const declared of scope.module.functions.values()) {
    const key = expandedName(declared.name);
    overloads.set(key, [...(overloads.get(key) ?? []), declared]);
  }
  const byArity = (declared: UserFunction) =>
    [declared.parameters.length, functionItem(userFunction(declared), scope, declared.span)] as const;
  const functions = [...overloads.values()].map((each) => [each[0].name, mapOf(each.map(byArity), span)] as const);
  return mapOf(
    [
      ["variables", mapOf(variables, span)],
      ["functions", mapOf(functions, span)],
    ],
    span,
  );
}

/** The library's external variables take their values from one map, without the conversions of the JavaScript boundary. */
function withSuppliedValues(module: Module, span: Span): Module {
  const name = new QName("", SUPPLIED_VARIABLES);
  const supplied: GlobalVariable = {
    name,
    declaredType: NAMED_VALUES,
    isExternal: true,
    value: undefined,
    type: NAMED_VALUES,
    span,
  };
  for (const global of module.globals) {
    global.value &&= withContextItemCode(global.value);
    if (!global.isExternal || global.name === undefined) continue;
    const args = [build({ kind: "Global", global: supplied }, global.span), literal(global.name, global.span)];
    const given = checked(
      call("map:get", args, global.span),
      global.declaredType ?? ANY_SEQUENCE,
      globalName(global),
      "FOQM0005",
    );
    const otherwise =
      global.value ?? failure("XPDY0002", `no value was supplied for ${globalName(global)}`, global.span);
    const branches = [{ condition: call("map:contains", args, global.span), result: given }];
    global.value = build({ kind: "Conditional", branches, otherwise }, global.span);
    global.isExternal = false;
  }
  return { ...module, globals: [supplied, ...module.globals] };
}

/** A context item of the wrong type is the caller's fault, and has a code of its own. */
function withContextItemCode(expression: Expression): Expression {
  const isOfInput = (check: Expression): boolean =>
    check.kind === "Check" && (check.operand.kind === "Input" || isOfInput(check.operand));
  const mapped = mapChildren(expression, withContextItemCode);
  if (mapped.kind !== "Check" || mapped.code !== "XPTY0004" || !isOfInput(mapped)) return mapped;
  return build({ ...mapped, code: "FOQM0005" }, mapped.span);
}
