import type { NamespaceBindings } from "../atomic/qname.js";
import { baseUriOfNode } from "../tree/base-uri.js";
import { declaredNamespaces } from "../tree/declared-namespaces.js";
import { inScopeNamespaces } from "../tree/in-scope-namespaces.js";
import { END, RECORD } from "../tree/native/layout.js";
import { NativeTree } from "../tree/native/native-tree.js";
import { TreeBuilder } from "../tree/native/tree-builder.js";
import { NodeItem } from "../tree/node-item.js";
import { nameOf } from "../tree/replay.js";
import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, type Handle, NONE, TEXT, type Tree } from "../tree/tree.js";
import { withBindings } from "./namespaces.js";
import { withSameShape } from "./same-shape.js";
import { type NodeChanges, type TreeChanges, UNCHANGED_ITSELF } from "./tree-changes.js";
import { type ChangeVisitor, type NewNode, walkChanges } from "./walk.js";

/** Writes a node with its changes into a new tree. What does not change is copied record by record. */
class Rebuilder implements ChangeVisitor {
  private readonly tree: Tree;

  constructor(
    private readonly changes: TreeChanges,
    private readonly top: Handle,
    private readonly builder: TreeBuilder,
  ) {
    this.tree = changes.tree;
  }

  keep(node: Handle, added: NamespaceBindings): void {
    const { tree } = this;
    if (tree.kind(node) === ELEMENT) this.copyElement(tree, node, withBindings(declaredNamespaces(tree, node), added));
    else this.copyLeaf(tree, node, UNCHANGED_ITSELF);
  }

  open(node: Handle, own: Readonly<NodeChanges>, added: NamespaceBindings): void {
    const { tree, builder } = this;
    if (tree.kind(node) === DOCUMENT) {
      builder.startDocument();
      return;
    }
    const declared = node === this.top ? inScopeNamespaces(tree, node) : declaredNamespaces(tree, node);
    builder.startElement(own.name ?? nameOf(tree, node), withBindings(declared, added));
    if (own.newAttributes === undefined) {
      for (let attribute = tree.firstAttribute(node); attribute !== NONE; attribute = tree.nextAttribute(attribute)) {
        builder.copyAttribute(nameOf(tree, attribute), tree, attribute);
      }
    } else for (const { name, value } of this.changes.attributesOf(node)) builder.attribute(name, value);
    if (own.value !== undefined) builder.text(own.value);
  }

  close(): void {
    this.builder.close();
  }

  leaf(node: Handle, own: Readonly<NodeChanges>): void {
    if (this.tree.kind(node) !== ATTRIBUTE) this.copyLeaf(this.tree, node, own);
    else for (const { name, value } of this.changes.successorsOf(node)) this.builder.attribute(name, value);
  }

  replace(_node: Handle, nodes: readonly NewNode[]): void {
    this.insert(nodes);
  }

  insert(nodes: readonly NewNode[]): void {
    for (const { tree, node, declared } of nodes) {
      if (tree.kind(node) === ELEMENT) this.copyElement(tree, node, declared);
      else this.copyLeaf(tree, node, UNCHANGED_ITSELF);
    }
  }

  private copyElement(tree: Tree, element: Handle, declared: NamespaceBindings): void {
    this.builder.startElement(nameOf(tree, element), declared);
    this.builder.copyContent(tree, element);
    this.builder.endElement();
  }

  private copyLeaf(tree: Tree, node: Handle, { name, value }: Readonly<NodeChanges>): void {
    const { builder } = this;
    const kind = tree.kind(node);
    if (kind === TEXT && value === undefined) builder.copyText(tree, node);
    else if (kind === TEXT) builder.text(value ?? "");
    else if (kind === COMMENT) builder.comment(value ?? tree.stringValue(node));
    else builder.processingInstruction(name?.local ?? tree.localName(node), value ?? tree.stringValue(node));
  }
}

/** `top` after the updates, as the root of a new tree that has no document URI. */
export function rebuild(changes: TreeChanges, top: Handle): NodeItem {
  const { tree } = changes;
  const patched = withSameShape(changes, top);
  if (patched !== undefined) return patched;
  const builder = new TreeBuilder(expectedSize(tree, top));
  const parent = tree.parent(top);
  builder.baseUri = parent === NONE ? tree.baseUri(top) : baseUriOfNode(new NodeItem(tree, parent));
  walkChanges(changes, top, new Rebuilder(changes, top, builder));
  return new NodeItem(builder.tree, builder.lastRoot);
}

/** As `rebuild`, for the node that stands for `top` from now on, and so keeps its URI and what its DTD says. */
export function successorOf(changes: TreeChanges, top: Handle): NodeItem {
  const { tree } = changes;
  const successor = rebuild(changes, top);
  if (successor.tree instanceof NativeTree && tree.kind(top) === DOCUMENT) {
    successor.tree.uri = tree.documentUri(top);
    if (tree instanceof NativeTree) successor.tree.doctype = tree.doctype;
  }
  return successor;
}

/** In nodes, with some room for insertions. */
function expectedSize(tree: Tree, top: Handle): number | undefined {
  if (!(tree instanceof NativeTree) || typeof top !== "number" || tree.records[top + END] < 0) return undefined;
  return Math.ceil(((tree.records[top + END] - top) / RECORD) * 1.05);
}
