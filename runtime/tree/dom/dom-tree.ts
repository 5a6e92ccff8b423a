import type { DynamicContext, RunState } from "../../run/context.js";
import { NodeItem } from "../node-item.js";
import { type DomNode, meetDom, startOfText } from "./dom-node.js";
import { DomTree } from "./platform.js";

export type { Step } from "./standard-tree.js";
export { DomTree };

const DOM_TREE: RunState<DomTree> = { create: () => new DomTree() };

export function domNodeItem(node: DomNode, context: DynamicContext): NodeItem {
  meetDom(node);
  return new NodeItem(context.state(DOM_TREE), startOfText(node));
}
