import { parseDouble } from "../atomic/floating.js";
import { type NamespaceBindings, NO_BINDINGS, QName } from "../atomic/qname.js";
import { XML_NAMESPACE } from "../text/namespaces.js";
import { declaredNamespaces } from "./declared-namespaces.js";
import { inScopeNamespaces } from "./in-scope-namespaces.js";
import { NodeItem, newTreeId } from "./node-item.js";
import { ELEMENT, type Handle, NAMESPACE, type NameTest, NONE, type NodeKind, type Tree } from "./tree.js";

/** A namespace node: both its handle and the object that JavaScript sees, with the DOM's names. */
class NamespaceNode {
  readonly nodeType = NAMESPACE;
  readonly namespaceURI = null;
  readonly #item: NodeItem;

  constructor(
    view: Tree,
    readonly owner: Handle,
    readonly position: number,
    readonly localName: string,
    readonly textContent: string,
  ) {
    this.#item = new NodeItem(view, this);
  }

  get xqcItem(): NodeItem {
    return this.#item;
  }

  get nodeName(): string {
    return this.localName;
  }

  get parentNode(): object | null {
    return this.owner === NONE ? null : this.#item.tree.toHost(this.owner);
  }

  toString(): string {
    return this.textContent;
  }
}

/** A tree with its namespace nodes added. No tree stores them, so only a query that asks for them pays. */
class NamespaceView implements Tree {
  readonly id: number;
  private readonly nodesByElement = new Map<Handle, readonly NodeItem[]>();

  /** Without a base, the tree of one parentless namespace node. */
  constructor(private readonly base?: Tree) {
    this.id = base?.id ?? newTreeId();
  }

  namespacesOf(element: Handle): readonly NodeItem[] {
    let nodes = this.nodesByElement.get(element);
    if (nodes === undefined) {
      const bindings: NamespaceBindings = [["xml", XML_NAMESPACE], ...inScopeNamespaces(this, element)];
      nodes = bindings.map(
        ([prefix, uri], position) => new NamespaceNode(this, element, position, prefix, uri).xqcItem,
      );
      this.nodesByElement.set(element, nodes);
    }
    return nodes;
  }

  /** The tree that stores a node; none stores a namespace node. */
  private store(node: Handle): Tree | undefined {
    return node instanceof NamespaceNode ? undefined : this.base;
  }

  kind(node: Handle): NodeKind {
    return this.store(node)?.kind(node) ?? NAMESPACE;
  }

  hasName(node: Handle, name: NameTest): boolean {
    return this.store(node)?.hasName(node, name) ?? false;
  }

  name(node: Handle): QName | undefined {
    if (!(node instanceof NamespaceNode)) return this.base?.name(node);
    return node.localName === "" ? undefined : new QName("", node.localName);
  }

  localName(node: Handle): string {
    return this.name(node)?.local ?? "";
  }

  namespaceUri(node: Handle): string {
    return this.name(node)?.namespace ?? "";
  }

  stringValue(node: Handle): string {
    return this.store(node)?.stringValue(node) ?? node.toString();
  }

  doubleValue(node: Handle): number {
    return parseDouble(this.stringValue(node));
  }

  hasValue(node: Handle, text: string): boolean {
    return this.stringValue(node) === text;
  }

  root(node: Handle): Handle {
    return this.base?.root(storedNode(node)) ?? node;
  }

  parent(node: Handle): Handle {
    return this.store(node)?.parent(node) ?? storedNode(node);
  }

  firstChild(node: Handle): Handle {
    return this.store(node)?.firstChild(node) ?? NONE;
  }

  nextSibling(node: Handle): Handle {
    return this.store(node)?.nextSibling(node) ?? NONE;
  }

  previousSibling(node: Handle): Handle {
    return this.store(node)?.previousSibling(node) ?? NONE;
  }

  firstAttribute(node: Handle): Handle {
    return this.store(node)?.firstAttribute(node) ?? NONE;
  }

  nextAttribute(attribute: Handle): Handle {
    return this.store(attribute)?.nextAttribute(attribute) ?? NONE;
  }

  nextInSubtree(node: Handle, top: Handle): Handle {
    return this.store(node)?.nextInSubtree(node, top) ?? NONE;
  }

  attribute(node: Handle, name: NameTest): Handle {
    return this.store(node)?.attribute(node, name) ?? NONE;
  }

  firstElement(node: Handle, name: NameTest): Handle {
    return this.store(node)?.firstElement(node, name) ?? NONE;
  }

  nextElement(node: Handle, name: NameTest): Handle {
    return this.store(node)?.nextElement(node, name) ?? NONE;
  }

  firstDescendant(top: Handle, name: NameTest): Handle {
    return this.store(top)?.firstDescendant(top, name) ?? NONE;
  }

  nextDescendant(node: Handle, top: Handle, name: NameTest): Handle {
    return this.store(node)?.nextDescendant(node, top, name) ?? NONE;
  }

  /** Namespace nodes come right after their element, before its attributes. */
  compare(left: Handle, right: Handle): number {
    const order = this.base?.compare(storedNode(left), storedNode(right)) ?? 0;
    return order !== 0 ? order : positionOf(left) - positionOf(right);
  }

  declaredNamespaces(node: Handle): NamespaceBindings {
    const store = this.store(node);
    return store ? declaredNamespaces(store, node) : NO_BINDINGS;
  }

  baseUri(root: Handle): string | undefined {
    return this.base?.baseUri(root);
  }

  documentUri(root: Handle): string | undefined {
    return this.base?.documentUri(root);
  }

  idType(attribute: Handle): "ID" | "IDREFS" | undefined {
    return this.base?.idType(attribute);
  }

  isAnyType(element: Handle): boolean {
    return this.base?.isAnyType?.(element) ?? false;
  }

  toHost(node: Handle): object {
    return this.store(node)?.toHost(node) ?? Object(node);
  }
}

function storedNode(node: Handle): Handle {
  return node instanceof NamespaceNode ? node.owner : node;
}

function positionOf(node: Handle): number {
  return node instanceof NamespaceNode ? node.position : -1;
}

/** One view a tree, so that a namespace node keeps its identity. */
const views = /* @__PURE__ */ new WeakMap<Tree, NamespaceView>();

/** The namespace axis, in document order. */
export function namespaceNodes(tree: Tree, node: Handle): readonly NodeItem[] {
  if (tree.kind(node) !== ELEMENT) return [];
  let view = tree instanceof NamespaceView ? tree : views.get(tree);
  if (view === undefined) {
    view = new NamespaceView(tree);
    views.set(tree, view);
  }
  return view.namespacesOf(node);
}

export function parentlessNamespaceNode(prefix: string, uri: string): NodeItem {
  return new NamespaceNode(new NamespaceView(), NONE, 0, prefix, uri).xqcItem;
}
