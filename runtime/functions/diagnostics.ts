import type { QName } from "../atomic/qname.js";
import { dataToHost, toHost } from "../boundary/to-host.js";
import { newError } from "../errors/errors.js";
import { checkType } from "../errors/option-types.js";
import { raisedValues } from "../errors/raised-values.js";
import { type Sequence, toArray } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";

/** A value that is cyclic or too long has no JavaScript form, which must not hide the error that it belongs to. */
function valuesOf(items: Sequence, context: DynamicContext): unknown[] | undefined {
  try {
    return toArray(items).map((item) => dataToHost(item, context));
  } catch {
    return undefined;
  }
}

export function raiseError(name: QName | undefined, description: string, items: Sequence): never {
  const details = { namespace: name?.namespace, prefix: name?.prefix, value: items.length === 0 ? [] : undefined };
  const error = newError(name?.local ?? "FOER0000", description, details);
  if (items.length > 0) raisedValues.set(error, { items, toHost: (context) => valuesOf(items, context) });
  throw error;
}

export function trace(context: DynamicContext, value: Sequence, label: string): Sequence {
  const listener = context.options.trace;
  if (listener === undefined) return value;
  checkType("the option trace", listener, "function");
  const hostValues = toArray(value).map((item) => toHost(item, context));
  listener(hostValues, label);
  return value;
}
