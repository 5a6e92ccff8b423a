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

  /** `change` may add and remove the element's attributes. */
  changeAttributes(element: MutableNode, change: () => void): void {
    const before = attributesOf(element);
    this.#undo.push(() => {
      for (const attribute of attributesOf(element)) element.removeAttributeNode(attribute);
      for (const attribute of before) element.setAttributeNode(attribute);
    });
    change();
  }

  rollBack(): void {
    for (const undo of this.#undo.splice(0).reverse()) undo();
  }
}

/** In xmldom, these are separate properties. */
function assignValue(node: MutableNode, value: string): void {
  if (node.data === undefined) node.value = value;
  else node.data = value;
  if (node.nodeValue !== value) node.nodeValue = value;
}
