import { expandedName, type QName } from "../atomic/qname.js";
import { fail } from "../errors/errors.js";
import type { Sequence } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";
import { allowsEmpty, type FunctionSignature, type SequenceType } from "../types/sequence-type.js";
import { fromHost } from "./from-host.js";
import { callHost } from "./functions.js";

/** `undefined` if the caller supplied no value. */
export function externalVariable(context: DynamicContext, name: QName, type: SequenceType): Sequence | undefined {
  const variables = context.options.variables ?? {};
  const key = keysOf(name).find((candidate) => Object.hasOwn(variables, candidate));
  if (key === undefined || (variables[key] === undefined && !allowsEmpty(type.occurrence))) return undefined;
  return fromHost(variables[key], type, `the variable $${name}`, context);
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
  if (typeof host !== "function") fail("XPST0017", `the external function ${name}() was not supplied in \`functions\``);
  return callHost(host, `${name}()`, signature, args, context);
}

/** The most exact first. */
function keysOf(name: QName): string[] {
  return name.prefix === "" && name.namespace !== "" ? [expandedName(name)] : [expandedName(name), name.toString()];
}
