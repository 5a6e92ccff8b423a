import type { DynamicContext, RunState } from "../../run/context.js";
import { NodeItem } from "../node-item.js";
import { type DomNode, startOfText } from "./dom-node.js";
import { DomTree } from "./platform.js";

export type { Step } from "./standard-tree.js";
export { DomTree };

const DOM_TREE: RunState<DomTree> = { create: () => new DomTree() };

export const domNodeItem = (node: DomNode, context: DynamicContext): NodeItem =>
  new NodeItem(context.state(DOM_TREE), startOfText(node));
