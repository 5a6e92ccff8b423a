import { checkType } from "../errors/option-types.js";
import { pathToNode } from "../functions/path.js";
import { type Item, isNode } from "../items/item.js";
import type { DynamicContext } from "../run/context.js";

export function warn({ options }: DynamicContext, text: string): void {
  if (options.message === undefined) return;
  checkType("the option message", options.message, "function");
  options.message(text, { terminate: false, warning: true });
}

/** What a mode's `warning-on-no-match` and `warning-on-multiple-match` ask for. */
export function warnOfItem(context: DynamicContext, problem: string, item: Item): void {
  if (context.options.message === undefined) return;
  warn(context, `${problem}: ${isNode(item) ? pathToNode(context, item) : "an item that is no node"}`);
}
