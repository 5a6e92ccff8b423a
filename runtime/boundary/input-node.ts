import { fail } from "../errors/errors.js";
import { documentOf } from "../items/paths.js";
import type { DynamicContext } from "../run/context.js";
import { hostNodeItem } from "../tree/host-node.js";
import { NodeItem } from "../tree/node-item.js";
import type { Handle, Tree } from "../tree/tree.js";

/** The context item of a query that needs a node, which spares its bundle every other conversion. */
export const inputNode = (context: DynamicContext, code = "XPTY0020"): NodeItem => {
  const { input } = context;
  const node = findInputNode(context);
  if (!node) {
    if (input === undefined || input === null) failMissingInput();
    const isUnparsed = typeof input === "string" || ArrayBuffer.isView(input);
    fail(code, `the input is not a node${isUnparsed ? "; to query XML text, pass it to parseXml first" : ""}`);
  }
  return node;
};

const findInputNode = (context: DynamicContext): NodeItem | undefined => {
  context.contextItem ??= hostNodeItem(context.input, context);
  return context.contextItem instanceof NodeItem ? context.contextItem : undefined;
};

/** The input's tree, if it is a node. This cannot fail, so it may be asked before the input is known to be needed. */
export const inputTree = (context: DynamicContext): Tree | undefined => findInputNode(context)?.tree;

export const inputHandle = (context: DynamicContext, code: string): Handle => inputNode(context, code).handle;

export function failMissingInput(): never {
  return fail("XPDY0002", "the query needs a context item, but it was given no input");
}

/** A leading `/` on the input. */
export const inputDocument = (context: DynamicContext, code: string): Handle => {
  const { tree, handle } = inputNode(context, code);
  return documentOf(tree, handle);
};
