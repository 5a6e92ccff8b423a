import { expandedName, type QName } from "../atomic/qname.js";
import { fail } from "../errors/errors.js";
import type { Sequence } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";
import { failMissingVariable } from "../run/globals.js";
import { allowsEmpty, type FunctionSignature, type SequenceType } from "../types/sequence-type.js";
import { fromHost } from "./from-host.js";
import { callHost } from "./functions.js";

const NO_VARIABLES: Readonly<Record<string, unknown>> = {};

/** What the caller gave for a variable. `undefined` is no value at all, and a given absence is `null`. */
export function suppliedVariable(context: DynamicContext, keys: readonly string[], mayBeEmpty: boolean): unknown {
  const variables = context.options.variables ?? NO_VARIABLES;
  const key = keys.find((candidate) => Object.hasOwn(variables, candidate));
  if (key === undefined) return undefined;
  return mayBeEmpty ? (variables[key] ?? null) : variables[key];
}

/** `undefined` if the caller supplied no value. */
export function externalVariable(context: DynamicContext, name: QName, type: SequenceType): Sequence | undefined {
  const value = suppliedVariable(context, keysOf(name), allowsEmpty(type.occurrence));
  return value === undefined ? undefined : fromHost(value, type, `the variable $${name}`, context);
}

/** A misspelt name is among those that were given. */
function describeGiven(option: string, given: object | undefined): string {
  const names = Object.keys(given ?? {});
  return names.length === 0 ? "" : ` (the ${option} given are "${names.join('", "')}")`;
}

export function failUnsupplied(context: DynamicContext, name: string): never {
  return failMissingVariable(name + describeGiven("variables", context.options.variables));
}

/** The arguments have the signature's types already. */
export function callExternal(
  context: DynamicContext,
  name: QName,
  signature: FunctionSignature,
  args: readonly Sequence[],
): Sequence {
  const functions = context.options.functions ?? {};
  // Every declared function is in a namespace, so a bare key means its local name.
  const key = [...keysOf(name), name.local].find((candidate) => Object.hasOwn(functions, candidate));
  const host = key === undefined ? undefined : functions[key];
  if (typeof host !== "function") {
    const given = describeGiven("functions", functions);
    fail("XPST0017", `the external function ${name}() was not supplied in \`functions\`${given}`);
  }
  return callHost(host, `${name}()`, signature, args, context);
}

/** The keys under which a caller may give a variable or a function, the most exact first. */
export function keysOf(name: QName): string[] {
  return name.prefix === "" && name.namespace !== "" ? [expandedName(name)] : [expandedName(name), name.toString()];
}
