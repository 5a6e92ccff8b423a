import { serializeNode } from "../markup/serialize-node.js";
import { NodeItem } from "../node-item.js";
import { COMMENT, DOCUMENT, ELEMENT, type Handle, NONE, type NodeKind, TEXT, type Tree } from "../tree.js";

/** A tree whose nodes JavaScript sees as `XmlNode`s. */
interface HostedTree extends Tree {
  toHost(node: Handle): XmlNode;
}

/** A parsed or constructed node, with the read-only names of the DOM. There is one object a node. */
export class XmlNode {
  readonly nodeType: NodeKind;
  readonly nodeName: string;
  readonly #tree: HostedTree;
  readonly #handle: Handle;
  #childNodes: readonly XmlNode[] | undefined;

  constructor(tree: HostedTree, handle: Handle) {
    this.#tree = tree;
    this.#handle = handle;
    this.nodeType = tree.kind(handle);
    this.nodeName = tree.name(handle)?.toString() ?? nameOfKind(this.nodeType);
  }

  /** The node as queries see it. */
  get xqcItem(): NodeItem {
    return new NodeItem(this.#tree, this.#handle);
  }

  get localName(): string | null {
    return this.#tree.localName(this.#handle) || null;
  }

  get namespaceURI(): string | null {
    return this.#tree.namespaceUri(this.#handle) || null;
  }

  /** The string value, which a document has too. */
  get textContent(): string {
    return this.#tree.stringValue(this.#handle);
  }

  /** For an attribute, its element. */
  get parentNode(): XmlNode | null {
    const parent = this.#tree.parent(this.#handle);
    return parent === NONE ? null : this.#tree.toHost(parent);
  }

  get childNodes(): readonly XmlNode[] {
    if (this.#childNodes) return this.#childNodes;
    const tree = this.#tree;
    const children: XmlNode[] = [];
    for (let child = tree.firstChild(this.#handle); child !== NONE; child = tree.nextSibling(child)) {
      children.push(tree.toHost(child));
    }
    this.#childNodes = children;
    return children;
  }

  get documentElement(): XmlNode | null {
    return (this.nodeType === DOCUMENT && this.childNodes.find((child) => child.nodeType === ELEMENT)) || null;
  }

  /** By the name as written, with its prefix. */
  getAttribute(name: string): string | null {
    const tree = this.#tree;
    for (let node = tree.firstAttribute(this.#handle); node !== NONE; node = tree.nextAttribute(node)) {
      if (tree.name(node)?.toString() === name) return tree.stringValue(node);
    }
    return null;
  }

  /** The node as XML. */
  toString(): string {
    return serializeNode(this.#tree, this.#handle);
  }

  toJSON(): string {
    return this.toString();
  }
}

const nameOfKind = (kind: NodeKind): string => {
  if (kind === TEXT) return "#text";
  if (kind === COMMENT) return "#comment";
  return kind === DOCUMENT ? "#document" : "";
};
