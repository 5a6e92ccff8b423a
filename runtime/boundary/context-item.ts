import type { Sequence } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";
import { checkSequence } from "../types/check.js";
import type { SequenceType } from "../types/sequence-type.js";
import { inputItem } from "./from-host.js";

/** The input, for `declare context item as T external`; `undefined` if there is none. */
export function externalContextItem(context: DynamicContext, type: SequenceType): Sequence | undefined {
  if ((context.contextItem ?? context.input ?? undefined) === undefined) return undefined;
  return checkSequence([inputItem(context)], type, "XPTY0004", "the context item");
}
