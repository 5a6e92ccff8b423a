import type { QName } from "../atomic/qname.js";
import { toHost } from "../boundary/to-host.js";
import { fail } from "../errors/errors.js";
import { checkType } from "../errors/option-types.js";
import { type Sequence, toArray } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";

export function raiseError(name: QName | undefined, description: string, value: Sequence): never {
  if (name === undefined) return fail("FOER0000", description, { value });
  return fail(name.local, description, { namespace: name.namespace, prefix: name.prefix, value });
}

export function trace(context: DynamicContext, value: Sequence, label: string): Sequence {
  const listener = context.options.trace;
  if (listener === undefined) return value;
  checkType("the option trace", listener, "function");
  const hostValues = toArray(value).map((item) => toHost(item, context));
  listener(hostValues, label);
  return value;
}
