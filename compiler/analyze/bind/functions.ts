import { QName } from "../../../runtime/atomic/qname.js";
import { atomicTypeNames } from "../../../runtime/atomic/type-names.js";
import { FUNCTION_NAMESPACE, SCHEMA_NAMESPACE } from "../../../runtime/text/namespaces.js";
import type { FunctionSignature } from "../../../runtime/types/sequence-type.js";
import { build, call, emptySequence, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { UserFunction } from "../../expression/module.js";
import { allBuiltIns, findBuiltIn, leastArity } from "../../library/catalog.js";
import type { BuiltIn, BuiltInParameter } from "../../library/declare.js";
import { PREDECLARED_NAMESPACES } from "../../resolve/namespaces.js";
import { atomicType, isCastTarget, isListType, LIST_ITEM_TYPES } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import type { Syntax } from "../../syntax/tree/expressions.js";
import { atomized, sharing } from "./bindings.js";
import { allIntrinsics, findIntrinsic } from "./intrinsics.js";
import { castFields, OPTIONAL_ATOMIC } from "./operators.js";
import type { Scope } from "./scope.js";
import { functionKey, type ModuleContext } from "./static-context.js";
import { updateHelper } from "./update-calls.js";

/** A function that a query can name, of whatever origin, at one arity. */
export interface StaticFunction {
  readonly name: QName;
  readonly arity: number;
  readonly isUpdating?: boolean;
  signature(): FunctionSignature;
  call(args: readonly Expression[], scope: Scope, span: Span): Expression;
  /** Makes the function item, where that is not an inline function around `call`. */
  readonly item?: (scope: Scope, span: Span) => Expression;
}

export function findFunction(name: QName, arity: number, { module, host }: Scope): StaticFunction | undefined {
  const hosted = host?.findFunction(name, arity);
  if (hosted !== undefined) return hosted;
  if (name.namespace === SCHEMA_NAMESPACE) return arity === 1 ? constructorFunction(name.local) : undefined;
  const intrinsic = name.namespace === FUNCTION_NAMESPACE ? findIntrinsic(name.local, arity) : undefined;
  if (intrinsic !== undefined) return intrinsic;
  const put =
    name.local === "put" && putFunctions(module).find((each) => each.arity === arity && each.name.equals(name));
  if (put) return put;
  const builtIn = findBuiltIn(name, arity);
  if (builtIn !== undefined) return builtInFunction(builtIn, arity);
  const declared = module.functions.get(functionKey(name, arity));
  return declared && userFunction(declared);
}

/** Every function in the static context, but `concat`, which has no end of arities. */
export function knownFunctions({ module, host }: Scope): StaticFunction[] {
  const known = [...module.functions.values()]
    .map(userFunction)
    .concat(allIntrinsics(), putFunctions(module), host?.knownFunctions() ?? []);
  for (const builtIn of allBuiltIns()) {
    for (let arity = leastArity(builtIn); arity <= builtIn.parameters.length; arity++)
      known.push(builtInFunction(builtIn, arity));
  }
  const typeNames = [...atomicTypeNames(), ...Object.keys(LIST_ITEM_TYPES)];
  return known.concat(typeNames.flatMap((local) => constructorFunction(local) ?? []));
}

/** Only XQuery has `fn:put`. */
function putFunctions({ program }: ModuleContext): StaticFunction[] {
  const isXQuery = (program.options.language ?? "xquery") === "xquery";
  return isXQuery ? [2, 3].map((arity) => builtInFunction(updateHelper("put"), arity)) : [];
}

export function userFunction(callee: UserFunction): StaticFunction {
  return {
    name: callee.name,
    arity: callee.parameters.length,
    isUpdating: callee.isUpdating,
    signature: () => ({
      parameters: callee.parameters.map(({ declaredType }) => declaredType),
      result: callee.declaredResult,
    }),
    call: (args, _, span) => build({ kind: "UserCall", callee, args }, span),
  };
}

function constructorFunction(target: string): StaticFunction | undefined {
  if (!isCastTarget(target)) return undefined;
  const result = isListType(target) ? atomicType(LIST_ITEM_TYPES[target], "*") : atomicType(target, "?");
  return {
    name: new QName(SCHEMA_NAMESPACE, target, "xs"),
    arity: 1,
    signature: () => ({ parameters: [OPTIONAL_ATOMIC], result }),
    call: ([operand], scope, span) => build({ kind: "Cast", ...castFields(operand, target, true, scope) }, span),
  };
}

export function builtInFunction(callee: BuiltIn, arity: number): StaticFunction {
  return {
    name: callee.name,
    arity,
    isUpdating: callee.isUpdating,
    signature: () => ({ parameters: callee.parameters.slice(0, arity).map(({ type }) => type), result: callee.result }),
    call: (written, scope, span) => {
      const args = callee.parameters.map((parameter, index) =>
        index < written.length
          ? withDefaultCollation(written[index], parameter, scope)
          : bindDefault(parameter.defaultValue, scope, span),
      );
      return build({ kind: "BuiltInCall", callee, args, site: scope.settings.callSite }, span);
    },
  };
}

/** An empty collation argument, where one is allowed, stands for the default collation. */
function withDefaultCollation(argument: Expression, { name, type }: BuiltInParameter, scope: Scope): Expression {
  const { defaultCollation } = scope.settings;
  if (defaultCollation === undefined || name !== "collation" || type.occurrence !== "?") return argument;
  const { span } = argument;
  return sharing(name, atomized(argument), span, (shared) => {
    const branches = [{ condition: call("exists", [shared()], span), result: shared() }];
    return build({ kind: "Conditional", branches, otherwise: literal(defaultCollation, span) }, span);
  });
}

/** A parameter's default has the caller's focus and place, but its names are the library's. */
function bindDefault(syntax: Syntax | undefined, scope: Scope, span: Span): Expression {
  if (syntax?.kind === "Literal") return literal(syntax.value, span);
  if (syntax?.kind === "ContextItem") return scope.focus("item", span);
  if (syntax?.kind === "Sequence" && syntax.operands.length === 0) return emptySequence(span);
  if (syntax?.kind === "Map" && syntax.entries.length === 0)
    return build({ kind: "MapConstructor", entries: [] }, span);
  if (syntax?.kind === "Call") {
    const name = PREDECLARED_NAMESPACES.resolve(syntax.name, FUNCTION_NAMESPACE);
    const callee = findFunction(name, syntax.args.length, scope);
    if (callee !== undefined)
      return callee.call(
        syntax.args.map((argument) => bindDefault(argument, scope, span)),
        scope,
        span,
      );
  }
  throw new Error(`the library declares a default that cannot be bound: ${syntax?.span.file.text}`);
}
