import { XQueryError } from "../errors/errors.js";
import { raisedValues } from "../errors/raised-values.js";
import { createFunction } from "../items/function.js";
import { type FunctionItem, isCallable } from "../items/item.js";
import type { Sequence } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";
import { within } from "../run/run.js";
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
    within(context, undefined, () => {
      const converted = parameters.map((type, index) => fromHost(args[index], type, `argument ${index + 1}`, context));
      const invoke = (): Sequence => item.invoke(...converted);
      return sequenceToHost(context.timeBudget?.renewed().spend(invoke) ?? invoke(), result, context);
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
    return fromHost(apply(host, subject, values, context), ANY_SEQUENCE, `the result of ${subject}`, context);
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
  return fromHost(apply(host, subject, values, context), signature.result, `the result of ${subject}`, context);
}

/** An error that JavaScript made has JavaScript values, which a `catch` clause needs as items. */
function withCatchableValue(error: XQueryError, context: DynamicContext): XQueryError {
  if (error.value === undefined || raisedValues.has(error)) return error;
  raisedValues.set(error, { items: fromHost(error.value, ANY_SEQUENCE, "the value of an error", context) });
  return error;
}

function apply(host: CallableFunction, subject: string, args: readonly unknown[], context: DynamicContext): unknown {
  try {
    return Reflect.apply(host, undefined, args);
  } catch (cause) {
    if (cause instanceof XQueryError) throw withCatchableValue(cause, context);
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new XQueryError("FOER0000", `${subject} failed: ${reason}`, { cause });
  }
}
