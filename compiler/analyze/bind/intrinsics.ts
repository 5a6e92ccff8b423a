import { QName } from "../../../runtime/atomic/qname.js";
import { boxAnyUri } from "../../../runtime/atomic/typed-string.js";
import { CODEPOINT_COLLATION, FUNCTION_NAMESPACE } from "../../../runtime/text/namespaces.js";
import { ANY_SEQUENCE, type SequenceType } from "../../../runtime/types/sequence-type.js";
import { build, emptySequence, failure, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { parseDeclaration } from "../../library/catalog.js";
import { declare } from "../../library/declare.js";
import { programHelper } from "../../library/programs.js";
import { atomicType } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import { bindFunctionLookup, OPTIONAL_FUNCTION } from "./function-lookup.js";
import type { StaticFunction } from "./functions.js";
import { concatenation, OPTIONAL_ATOMIC } from "./operators.js";
import type { Scope } from "./scope.js";

// The built-in functions that need no helper at run time, because a call becomes some other expression.

const ANY_MAP: SequenceType = { item: { kind: "map", key: "anyAtomicType", value: ANY_SEQUENCE }, occurrence: "" };
const STRING = atomicType("string");
const INTEGER = atomicType("integer");

/** A reference to `concat` with more parameters is not written out as an inline function. */
const MOST_INLINE_PARAMETERS = 32;
const CONCAT_ITEM = parseDeclaration(
  declare("fn:concat-item($arity as xs:integer) as function(*)?", "concatItem"),
  "concat-item",
);

const PROGRAM_FUNCTIONS = [
  programFunction("transform", [ANY_MAP]),
  programFunction("load-xquery-module", [STRING]),
  programFunction("load-xquery-module", [STRING, ANY_MAP]),
];

let intrinsics: readonly StaticFunction[] | undefined;

export function findIntrinsic(local: string, arity: number): StaticFunction | undefined {
  if (local === "concat") return arity >= 2 ? concatFunction(arity) : undefined;
  const isWanted = (candidate: StaticFunction): boolean => candidate.name.local === local && candidate.arity === arity;
  return PROGRAM_FUNCTIONS.find(isWanted) ?? allIntrinsics().find(isWanted);
}

export function allIntrinsics(): readonly StaticFunction[] {
  intrinsics ??= [
    intrinsic("position", [], INTEGER, (_, scope, span) => scope.focus("position", span)),
    intrinsic("last", [], INTEGER, (_, scope, span) => scope.focus("size", span)),
    intrinsic("default-collation", [], STRING, (_, { settings }, span) =>
      literal(settings.defaultCollation ?? CODEPOINT_COLLATION, span),
    ),
    intrinsic("static-base-uri", [], atomicType("anyURI", "?"), (_, { settings }, span) => {
      const { baseUri } = settings.callSite;
      return baseUri === undefined ? emptySequence(span) : literal(boxAnyUri(baseUri), span);
    }),
    intrinsic("function-lookup", [atomicType("QName"), INTEGER], OPTIONAL_FUNCTION, bindFunctionLookup),
    ...PROGRAM_FUNCTIONS.map(withoutCompiler),
  ];
  return intrinsics;
}

function intrinsic(
  local: string,
  parameters: readonly SequenceType[],
  result: SequenceType,
  call: StaticFunction["call"],
): StaticFunction {
  return { name: functionName(local), arity: parameters.length, signature: () => ({ parameters, result }), call };
}

function programFunction(
  local: "transform" | "load-xquery-module",
  parameters: readonly SequenceType[],
): StaticFunction {
  return intrinsic(local, parameters, ANY_MAP, (written, { settings }, span) => {
    const callee = programHelper(local);
    // Linking replaces this, and a static expression of a stylesheet is never linked.
    const args = [refusal(local, "is not available in a static expression", span), ...written];
    if (args.length < callee.parameters.length) args.push(build({ kind: "MapConstructor", entries: [] }, span));
    return build({ kind: "BuiltInCall", callee, args, site: settings.callSite }, span);
  });
}

/** A module holds all that `function-lookup` may find, and should not hold the compiler for that alone. */
function withoutCompiler(found: StaticFunction): StaticFunction {
  const cause = "cannot be found by a function-lookup() whose arguments are computed";
  return { ...found, call: (_, __, span) => refusal(found.name.local, cause, span) };
}

function refusal(local: string, cause: string, span: Span): Expression {
  return failure(local === "transform" ? "FOXT0004" : "FOQM0006", `${local}() ${cause}`, span);
}

function concatFunction(arity: number): StaticFunction {
  return {
    name: functionName("concat"),
    arity,
    signature: () => ({ parameters: new Array(arity).fill(OPTIONAL_ATOMIC), result: STRING }),
    call: (args, _, span) => concatenation(args, "an argument of concat()", span),
    item: arity > MOST_INLINE_PARAMETERS ? (scope, span) => concatItem(literal(arity, span), scope, span) : undefined,
  };
}

/** The item `concat#arity`, made at run time. */
export function concatItem(arity: Expression, { settings }: Scope, span: Span): Expression {
  return build({ kind: "BuiltInCall", callee: CONCAT_ITEM, args: [arity], site: settings.callSite }, span);
}

function functionName(local: string): QName {
  return new QName(FUNCTION_NAMESPACE, local, "fn");
}
