import { type Atomic, atomicToString } from "../../runtime/atomic/atomic.js";
import { derivesFrom } from "../../runtime/atomic/type-names.js";
import { absoluteCollationUri, isKnownCollation } from "../../runtime/compare/collation.js";
import { XQueryError } from "../../runtime/errors/errors.js";
import { CODEPOINT_COLLATION } from "../../runtime/text/namespaces.js";
import * as helpers from "../../runtime/v1/index.js";
import type { Expression, ExpressionOf } from "../expression/expression.js";
import type { BuiltIn, CallSite, HelperName, Preparation } from "./declare.js";

// What can be settled about a call's arguments before the query runs.

type Call = ExpressionOf<"BuiltInCall">;

function constantOf(argument: Expression): readonly Atomic[] | undefined {
  return argument.kind === "Literal" && argument.values.length <= 1 ? argument.values : undefined;
}

/** The collation that a literal names, if it exists. Its URI is `undefined` for code points. */
export function constantCollation(
  argument: Expression,
  site: CallSite,
): { readonly uri: string | undefined } | undefined {
  const [name] = constantOf(argument) ?? [];
  if (name === undefined) return undefined;
  const uri = absoluteCollationUri(atomicToString(name), site.baseUri);
  if (uri === CODEPOINT_COLLATION) return { uri: undefined };
  return isKnownCollation(uri) ? { uri } : undefined;
}

export function isByCodePoints(collation: Expression, site: CallSite): boolean {
  const known = constantCollation(collation, site);
  return known !== undefined && known.uri === undefined;
}

/** Where the arguments that a function prepares stand among its parameters. */
export function preparedIndexes({ prepare, parameters }: BuiltIn): number[] {
  const indexes = (prepare?.from ?? []).map((from) => parameters.findIndex(({ name }) => name === from));
  return indexes.filter((index) => index >= 0);
}

/** The prepared form of literal strings. A bad one is left to fail if and when the call is reached. */
export function prepareConstant(
  call: Call,
  preparation: Preparation,
  indexes: readonly number[],
): { readonly value: unknown } | undefined {
  const args: unknown[] = (preparation.needs ?? []).map((field) => call.site[field]);
  for (const index of indexes) {
    const values = constantOf(call.args[index]);
    if (values === undefined || values.some((value) => typeof value !== "string")) return undefined;
    args.push(values[0]);
  }
  const helper = helpers[preparation.helper];
  try {
    return typeof helper === "function" ? { value: Reflect.apply(helper, undefined, args) } : undefined;
  } catch (error) {
    if (error instanceof XQueryError || error instanceof RangeError) return undefined;
    throw error;
  }
}

export interface Variant {
  readonly type: "integer" | "decimal" | "double";
  readonly helper: HelperName;
}

/** The helper for the static type of the first argument, if the function has one. */
export function variantOf({ callee, args }: Call): Variant | undefined {
  if (callee.variants === undefined) return undefined;
  const { item } = args[0].type;
  for (const type of ["integer", "decimal", "double"] as const) {
    const helper = callee.variants[type];
    if (helper !== undefined && item.kind === "atomic" && derivesFrom(item.name, type)) return { type, helper };
  }
  return undefined;
}
