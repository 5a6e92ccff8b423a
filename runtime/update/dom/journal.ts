import { fail } from "../../errors/errors.js";
import { type DomNode, isDomNode } from "../../tree/dom/dom-node.js";
import { attributesOf } from "../../tree/dom/dom-order.js";
import type { DomDocument } from "../../tree/dom/to-dom.js";

/** What an update calls on a DOM node, each on the kinds of node that have it. */
export interface MutableNode extends DomNode {
  nodeValue: string | null;
  data?: string;
  value?: string;
  readonly ownerDocument: MutableDocument | null;
  readonly parentNode: MutableNode | null;
  readonly firstChild: MutableNode | null;
  readonly nextSibling: MutableNode | null;
  appendChild(child: MutableNode): unknown;
  insertBefore(child: MutableNode, reference: MutableNode | null): unknown;
  removeChild(child: MutableNode): unknown;
  setAttributeNS(namespace: string | null, name: string, value: string): void;
  setAttributeNode(attribute: DomNode): unknown;
  removeAttributeNode(attribute: DomNode): unknown;
}

export type MutableDocument = MutableNode & DomDocument<MutableNode>;

function isMutable(node: unknown): node is MutableNode {
  return isDomNode(node) && "insertBefore" in node;
}

function isDocument(node: MutableNode): node is MutableDocument {
  return "createElementNS" in node;
}

export function mutable(node: unknown): MutableNode {
  return isMutable(node) ? node : fail("XUDY0021", "this DOM cannot be changed");
}

export function documentOf(node: MutableNode): MutableDocument {
  if (isDocument(node)) return node;
  return node.ownerDocument ?? fail("XUDY0021", "a DOM node without a document cannot be changed");
}

/** Changes a DOM, and can take every change back: a DOM may refuse one, and updates are all or nothing. */
export class Journal {
  readonly #undo: (() => void)[] = [];

  insert(parent: MutableNode, node: MutableNode, reference: MutableNode | null): void {
    parent.insertBefore(node, reference);
    this.#undo.push(() => parent.removeChild(node));
  }

  remove(node: MutableNode): void {
    const { parentNode, nextSibling } = node;
    parentNode?.removeChild(node);
    this.#undo.push(() => parentNode?.insertBefore(node, nextSibling));
  }

  setValue(node: MutableNode, value: string): void {
    const before = node.value ?? node.nodeValue ?? "";
    assignValue(node, value);
    this.#undo.push(() => assignValue(node, before));
  }

  /** Leaves the element with just these attributes, in this order. */
  setAttributes(element: MutableNode, attributes: readonly DomNode[]): void {
    const before = attributesOf(element);
    this.#undo.push(() => assignAttributes(element, before));
    assignAttributes(element, attributes);
  }

  rollBack(): void {
    for (const undo of this.#undo.splice(0).reverse()) undo();
  }
}

/** In xmldom, these are separate properties. */
export function assignValue(node: MutableNode, value: string): void {
  if (node.data === undefined) node.value = value;
  else node.data = value;
  if (node.nodeValue !== value) node.nodeValue = value;
}

/** Touches no more of them than it must, since in a live page setting an attribute may load or reset something. */
function assignAttributes(element: MutableNode, attributes: readonly DomNode[]): void {
  let kept = 0;
  for (const attribute of attributesOf(element)) {
    if (attribute === attributes[kept]) kept++;
    else element.removeAttributeNode(attribute);
  }
  for (const attribute of attributes.slice(kept)) element.setAttributeNode(attribute);
  if (attributesOf(element)[0] === attributes[0]) return;
  // linkedom adds each at the start.
  for (const attribute of attributesOf(element)) element.removeAttributeNode(attribute);
  for (const attribute of attributes.toReversed()) element.setAttributeNode(attribute);
}
