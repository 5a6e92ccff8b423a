import { serializeItems } from "../functions/serialize.js";
import { DOCUMENTS } from "../resources/documents.js";
import { documentWriter } from "../resources/write.js";
import type { DynamicContext } from "../run/context.js";
import { isDomNode } from "../tree/dom/dom-node.js";
import { isSameNode, NodeItem } from "../tree/node-item.js";
import { DOCUMENT } from "../tree/tree.js";
import type { PendingUpdates, Put } from "./pending-updates.js";
import { rebuild } from "./rebuild.js";

/**
 * Serializes each document that `fn:put` stores, and each changed one besides the input. Gives the step that hands
 * them to `write`, so that nothing is written while anything else can fail.
 */
export function otherDocuments(context: DynamicContext, pending: PendingUpdates, input?: NodeItem): () => void {
  const documents = new Map([...changedDocuments(context, pending, input), ...pending.puts]);
  const writes = [...documents].map(([uri, { node, parameters }]) => {
    const write = documentWriter(context, "FOUP0002", uri);
    const text = serializeItems([rebuild(pending.changesIn(node.tree), node.handle)], parameters);
    return () => write(text);
  });
  return () => {
    for (const write of writes) write();
  };
}

/** One from `doc()` or `collection()` must be written. An xqc document from a variable is, where it can be. */
function changedDocuments(context: DynamicContext, pending: PendingUpdates, input?: NodeItem): Map<string, Put> {
  const changed = new Map<string, Put>();
  const add = (uri: string | undefined, node: NodeItem): void => {
    const isOther = input === undefined || !isSameNode(node, input);
    if (uri !== undefined && isOther) changed.set(uri, { node, parameters: undefined });
  };
  for (const { tree, roots } of context.options.write === undefined ? [] : pending.trees) {
    for (const root of roots) {
      if (tree.kind(root) === DOCUMENT && !isDomNode(root)) add(tree.documentUri(root), new NodeItem(tree, root));
    }
  }
  for (const [uri, node] of context.state(DOCUMENTS)) {
    if (node instanceof NodeItem && pending.changesIn(node.tree).of(node.handle) !== undefined) add(uri, node);
  }
  return changed;
}
