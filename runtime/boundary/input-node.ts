import { fail } from "../errors.js";
import type { DynamicContext } from "../run/context.js";
import { hostNodeItem } from "../tree/host-node.js";
import { NodeItem } from "../tree/node-item.js";

/** The context item of a query that needs a node, which spares its bundle every other conversion. */
export function inputNode(context: DynamicContext): NodeItem {
  const { contextItem, input } = context;
  if (contextItem instanceof NodeItem) return contextItem;
  if (input === undefined || input === null) failMissingInput();
  const node = hostNodeItem(input, context);
  if (node === undefined) {
    const isUnparsed = typeof input === "string" || ArrayBuffer.isView(input);
    fail("XPTY0020", `the input is not a node${isUnparsed ? "; to query XML text, pass it to parseXml first" : ""}`);
  }
  context.contextItem = node;
  return node;
}

export function failMissingInput(): never {
  return fail("XPDY0002", "the query needs a context item, but it was given no input");
}
