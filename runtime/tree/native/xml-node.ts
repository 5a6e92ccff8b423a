import { ownText } from "../../text/text-buffer.js";
import { releaseDocuments } from "../latest-read.js";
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
  #children: readonly XmlNode[] | undefined;

  constructor(tree: HostedTree, handle: Handle) {
    this.#tree = tree;
    this.#handle = handle;
    this.nodeType = tree.kind(handle);
    this.nodeName = tree.name(handle)?.toString() ?? NAMES_OF_KINDS[this.nodeType] ?? "";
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
    return handOver(this.#tree.stringValue(this.#handle));
  }

  /** For an attribute, its element. */
  get parentNode(): XmlNode | null {
    const parent = this.#tree.parent(this.#handle);
    return parent === NONE ? null : this.#tree.toHost(parent);
  }

  get childNodes(): readonly XmlNode[] {
    this.#childNodes ??= this.#listFrom(this.#tree.firstChild(this.#handle), "nextSibling");
    return this.#childNodes;
  }

  /** The child elements. */
  get children(): readonly XmlNode[] {
    this.#children ??= this.childNodes.filter((child) => child.nodeType === ELEMENT);
    return this.#children;
  }

  /** Without the namespace declarations. */
  get attributes(): readonly XmlNode[] {
    return this.#listFrom(this.#tree.firstAttribute(this.#handle), "nextAttribute");
  }

  get documentElement(): XmlNode | null {
    return (this.nodeType === DOCUMENT && this.children[0]) || null;
  }

  /** From 1, where the document was parsed with `locations`. */
  get line(): number | undefined {
    return this.#tree.location?.(this.#handle)?.line;
  }

  get column(): number | undefined {
    return this.#tree.location?.(this.#handle)?.column;
  }

  /** By the name as written, with its prefix. */
  getAttribute(name: string): string | null {
    return this.attributes.find((attribute) => attribute.nodeName === name)?.textContent ?? null;
  }

  /** The node as XML. */
  toString(): string {
    return handOver(serializeNode(this.#tree, this.#handle));
  }

  toJSON(): string {
    return this.toString();
  }

  #listFrom(first: Handle, step: "nextSibling" | "nextAttribute"): XmlNode[] {
    const nodes: XmlNode[] = [];
    for (let node = first; node !== NONE; node = this.#tree[step](node)) nodes.push(this.#tree.toHost(node));
    return nodes;
  }
}

const NAMES_OF_KINDS: Readonly<Record<number, string>> = {
  [TEXT]: "#text",
  [COMMENT]: "#comment",
  [DOCUMENT]: "#document",
};

function handOver(text: string): string {
  releaseDocuments();
  return ownText(text);
}
