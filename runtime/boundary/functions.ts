import { XQueryError } from "../errors/errors.js";
import { createFunction } from "../items/function.js";
import { type FunctionItem, isCallable } from "../items/item.js";
import type { Sequence } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";
import { run } from "../run/run.js";
import { convertSequence } from "../types/convert.js";
import { ANY_SEQUENCE, type FunctionSignature } from "../types/sequence-type.js";
import { handOut, itemHandedOutAs } from "./exact-items.js";
import { fromHost } from "./from-host.js";
import { memberToHost, sequenceToHost, toHost } from "./to-host.js";

// Functions carry values across in both directions, so here the two conversions call each other.

export function functionToHost(item: FunctionItem, context: DynamicContext): (...args: unknown[]) => unknown {
  const { parameters, result } = item.signature;
  const call = (...args: unknown[]): unknown =>
    // The item belongs to the run that made it, and keeps that run's context.
    run(undefined, context.input, context.options, () => {
      const converted = parameters.map((type, index) => fromHost(args[index], type, `argument ${index + 1}`, context));
      return sequenceToHost(item.invoke(...converted), result, context);
    });
  return handOut(call, item);
}

/** Without a declared signature the arity is the function's `length`, and arguments are shaped as a map's values. */
export function functionFromHost(
  host: CallableFunction,
  signature: FunctionSignature | undefined,
  context: DynamicContext,
): FunctionItem {
  const known = itemHandedOutAs(host);
  if (known !== undefined && isCallable(known) && known.kind === "function") return known;
  const subject = "a JavaScript function";
  if (signature !== undefined) {
    return createFunction(undefined, signature, (...args) => {
      const { parameters } = signature;
      const checked = args.map((arg, index) => convertSequence(arg, parameters[index], `an argument of ${subject}`));
      return callHost(host, subject, signature, checked, context);
    });
  }
  const parameters = Array.from({ length: host.length }, () => ANY_SEQUENCE);
  return createFunction(undefined, { parameters, result: ANY_SEQUENCE }, (...args) => {
    const values = args.map((arg) => memberToHost(arg, context, toHost));
    return fromHost(apply(host, subject, values), ANY_SEQUENCE, `the result of ${subject}`, context);
  });
}

/** The arguments have the signature's types already. */
export function callHost(
  host: CallableFunction,
  subject: string,
  signature: FunctionSignature,
  args: readonly Sequence[],
  context: DynamicContext,
): Sequence {
  const values = args.map((arg, index) => sequenceToHost(arg, signature.parameters[index], context));
  return fromHost(apply(host, subject, values), signature.result, `the result of ${subject}`, context);
}

function apply(host: CallableFunction, subject: string, args: readonly unknown[]): unknown {
  try {
    return Reflect.apply(host, undefined, args);
  } catch (cause) {
    if (cause instanceof XQueryError) throw cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new XQueryError("FOER0000", `${subject} failed: ${reason}`, { cause });
  }
}
