import type { DynamicContext } from "../run/context.js";
import { isDomNode } from "./dom/dom-node.js";
import { domNodeItem } from "./dom/dom-tree.js";
import { NodeItem } from "./node-item.js";

/** The node that a JavaScript value is, if it is one: an xqc node, a DOM node, or a node from `items`. */
export const hostNodeItem = (value: unknown, context: DynamicContext): NodeItem | undefined => {
  if (typeof value !== "object" || value === null) return undefined;
  // What an earlier run learned of a DOM may be out of date.
  if (value instanceof NodeItem)
    return isDomNode(value.handle) ? domNodeItem(value.handle, context) : admitted(value, value, context);
  if (!("nodeType" in value)) return undefined;
  const item = "xqcItem" in value ? value.xqcItem : undefined;
  if (item instanceof NodeItem) return admitted(item, value, context);
  return isDomNode(value) ? domNodeItem(value, context) : undefined;
};

const admitted = (node: NodeItem, value: object, context: DynamicContext): NodeItem => {
  node.tree.checkUse?.(node.handle, value, context);
  return node;
};
