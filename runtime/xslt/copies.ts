import { type Item, isNode } from "../items/item.js";
import { type Sequence, toArray } from "../items/sequence.js";
import { baseUriOfNode } from "../tree/base-uri.js";
import { declaredNamespaces } from "../tree/declared-namespaces.js";
import { inScopeNamespaces } from "../tree/in-scope-namespaces.js";
import { namespaceNodes, parentlessNamespaceNode } from "../tree/namespace-nodes.js";
import { TreeBuilder } from "../tree/native/tree-builder.js";
import { NodeItem } from "../tree/node-item.js";
import { nameOf, replayAttributes } from "../tree/replay.js";
import {
  ATTRIBUTE,
  COMMENT,
  DOCUMENT,
  ELEMENT,
  type Handle,
  NAMESPACE,
  NONE,
  nameTest,
  TEXT,
  type Tree,
} from "../tree/tree.js";

function mapNodes(items: Sequence, copy: (node: NodeItem, builder: TreeBuilder) => NodeItem): readonly Item[] {
  let builder: TreeBuilder | undefined;
  return toArray(items).map((item) => {
    if (!isNode(item)) return item;
    // A copy keeps its IDs and unparsed entities, which belong to a whole tree.
    if (builder === undefined || builder.tree.doctype !== item.tree.doctype) builder = new TreeBuilder();
    builder.tree.doctype = item.tree.doctype;
    return copy(item, builder);
  });
}

/** `fn:copy-of`. */
export function copyItems(items: Sequence): readonly Item[] {
  return mapNodes(items, copyOf);
}

/** `fn:snapshot`. */
export function snapshotItems(items: Sequence): readonly Item[] {
  return mapNodes(items, snapshotOf);
}

function copyOf(node: NodeItem, builder: TreeBuilder): NodeItem {
  const { tree, handle } = node;
  const kind = tree.kind(handle);
  if (kind === NAMESPACE) return parentlessNamespaceNode(tree.localName(handle), tree.stringValue(handle));
  const parent = tree.parent(handle);
  // An element's own `xml:base` is copied with it.
  const holder = parent === NONE ? undefined : new NodeItem(tree, parent);
  builder.baseUri = holder === undefined ? tree.baseUri(handle) : kind === ELEMENT ? baseUriOfNode(holder) : undefined;
  return new NodeItem(builder.tree, addCopy(tree, handle, builder));
}

function snapshotOf(node: NodeItem, builder: TreeBuilder): NodeItem {
  const { tree, handle } = node;
  const ancestors: Handle[] = [];
  for (let ancestor = tree.parent(handle); ancestor !== NONE; ancestor = tree.parent(ancestor))
    ancestors.push(ancestor);
  if (ancestors.length === 0) return copyOf(node, builder);
  builder.baseUri = tree.baseUri(tree.root(handle));
  for (const ancestor of ancestors.toReversed()) {
    open(tree, ancestor, builder);
    replayAttributes(tree, ancestor, builder);
  }
  const parent = builder.open;
  const kind = tree.kind(handle);
  const child = kind === ATTRIBUTE || kind === NAMESPACE ? NONE : addCopy(tree, handle, builder);
  while (builder.open !== NONE) builder.close();
  return child === NONE ? namesake(node, builder.tree, parent) : new NodeItem(builder.tree, child);
}

/** The attribute or namespace node of `element` that has the name of `node`. */
function namesake({ tree, handle }: NodeItem, copies: Tree, element: Handle): NodeItem {
  const local = tree.localName(handle);
  if (tree.kind(handle) === NAMESPACE) {
    return namespaceNodes(copies, element).filter((copy) => copy.tree.localName(copy.handle) === local)[0];
  }
  return new NodeItem(copies, copies.attribute(element, nameTest(tree.namespaceUri(handle), local)));
}

function open(tree: Tree, node: Handle, builder: TreeBuilder): void {
  if (tree.kind(node) === DOCUMENT) builder.startDocument();
  else {
    const isRoot = builder.open === NONE;
    builder.startElement(nameOf(tree, node), isRoot ? inScopeNamespaces(tree, node) : declaredNamespaces(tree, node));
  }
}

/** Gives the copy's handle. */
function addCopy(tree: Tree, node: Handle, builder: TreeBuilder): Handle {
  const copy = builder.next;
  const kind = tree.kind(node);
  if (kind === DOCUMENT || kind === ELEMENT) {
    open(tree, node, builder);
    builder.copyContent(tree, node);
    builder.close();
  } else if (kind === ATTRIBUTE) builder.copyAttribute(nameOf(tree, node), tree, node);
  else if (kind === TEXT) builder.copyText(tree, node);
  else if (kind === COMMENT) builder.comment(tree.stringValue(node));
  else builder.processingInstruction(tree.localName(node), tree.stringValue(node));
  return copy;
}
