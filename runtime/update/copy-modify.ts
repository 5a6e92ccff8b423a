import { fail } from "../errors/errors.js";
import { type Item, isNode } from "../items/item.js";
import { itemAt, type Sequence } from "../items/sequence.js";
import { NodeOutput } from "../output/node-output.js";
import type { DynamicContext } from "../run/context.js";
import { parentlessNamespaceNode } from "../tree/namespace-nodes.js";
import { isSameNode, NodeItem } from "../tree/node-item.js";
import { DOCUMENT, ELEMENT, NAMESPACE } from "../tree/tree.js";
import { holderOf } from "./content.js";
import { copySite } from "./expressions.js";
import type { PendingUpdates } from "./pending-updates.js";
import { rebuild } from "./rebuild.js";
import { describeItem } from "./targets.js";
import { TreeChanges } from "./tree-changes.js";

/** One binding of a `copy` clause. */
export function copyNode(context: DynamicContext, source: Sequence, preserves: boolean): NodeItem {
  const original = singleNode(source);
  const { tree, handle } = preserves ? original : withoutUnusedNamespaces(context, original);
  if (tree.kind(handle) === NAMESPACE) return parentlessNamespaceNode(tree.localName(handle), tree.stringValue(handle));
  return rebuild(new TreeChanges(tree, true), handle);
}

/** Applies the updates of a `modify` clause, and gives the copies as the `return` clause sees them. */
export function modifyCopies(copies: readonly NodeItem[], pending: PendingUpdates): readonly NodeItem[] {
  if (pending.puts.size > 0) fail("XUDY0037", "a modify clause cannot call put()");
  for (const { tree, roots } of pending.trees) {
    if (roots.every((root) => copies.some((copy) => isSameNode(copy, new NodeItem(tree, root))))) continue;
    fail("XUDY0014", "a modify clause can change only the copies; start its paths at a variable of the copy clause");
  }
  return copies.map((copy) => {
    const changes = pending.changesIn(copy.tree);
    return changes.of(copy.handle) === undefined ? copy : rebuild(changes, copy.handle);
  });
}

function singleNode(source: Sequence): NodeItem {
  const item: Item | undefined = source.length === 1 ? itemAt(source, 0) : undefined;
  if (item !== undefined && isNode(item)) return item;
  const found = item === undefined ? `${source.length} items` : describeItem(item);
  return fail("XUTY0013", `what is copied must be one node, but is ${found}`);
}

function withoutUnusedNamespaces(context: DynamicContext, original: NodeItem): NodeItem {
  const kind = original.tree.kind(original.handle);
  const site = { ...copySite(false, true), baseUri: original.tree.baseUri(original.tree.root(original.handle)) };
  if (kind === DOCUMENT) {
    const out = new NodeOutput(context);
    out.startDocument(site);
    out.item(original);
    out.endDocument();
    return out.items.find(isNode) ?? original;
  }
  const holder = kind === ELEMENT ? holderOf(context, [original], site) : undefined;
  return holder === undefined ? original : new NodeItem(holder.tree, holder.tree.firstChild(holder.handle));
}
