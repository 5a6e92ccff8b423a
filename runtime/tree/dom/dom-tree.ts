import { parseDouble } from "../../atomic/floating.js";
import { type NamespaceBindings, QName } from "../../atomic/qname.js";
import type { DynamicContext, RunState } from "../../run/context.js";
import { XHTML_NAMESPACE } from "../../text/namespaces.js";
import { NodeItem } from "../node-item.js";
import {
  ATTRIBUTE,
  COMMENT,
  DOCUMENT,
  ELEMENT,
  type NameTest,
  NONE,
  type NodeKind,
  PROCESSING_INSTRUCTION,
  TEXT,
  type Tree,
} from "../tree.js";
import {
  DOCUMENT_FRAGMENT,
  type DomNode,
  firstCandidate,
  isInHtml,
  isNamespaceDeclaration,
  isText,
  isVisible,
  nextBelow,
  nextCandidate,
  parentOf,
  startOfText,
  textFrom,
} from "./dom-node.js";
import { ancestorOf, attributesOf, createComparer } from "./dom-order.js";

export type Step = DomNode | typeof NONE;

/** Every DOM node that one run meets, walked in place. Nothing is remembered from run to run. */
export class DomTree implements Tree<DomNode> {
  /** Shared by all runs' trees, since a DOM node is the same node in each. */
  readonly id = 0;
  readonly compare = createComparer();
  /** The attributes being walked, and the place of the one last given. */
  #attributes: DomNode[] = [];
  #attributeIndex = 0;
  /** Namespaces of attributes that have no prefix, which the data model does not allow. */
  readonly #unprefixed: string[] = [];

  kind(node: DomNode): NodeKind {
    const type = node.nodeType;
    if (type === ELEMENT || type === ATTRIBUTE || type === COMMENT || type === PROCESSING_INSTRUCTION) return type;
    return type === DOCUMENT || type === DOCUMENT_FRAGMENT ? DOCUMENT : TEXT;
  }

  /** As in browsers, a name in no namespace matches the HTML elements of an HTML document. */
  hasName(node: DomNode, name: NameTest): boolean {
    if (node.localName !== name.local) return false;
    const namespace = node.namespaceURI ?? "";
    return namespace === name.namespace || (name.namespace === "" && namespace === XHTML_NAMESPACE && isInHtml(node));
  }

  name(node: DomNode): QName | undefined {
    const local = this.localName(node);
    return local === "" ? undefined : new QName(this.namespaceUri(node), local, this.#prefix(node));
  }

  localName(node: DomNode): string {
    return node.localName ?? (node.nodeType === PROCESSING_INSTRUCTION ? node.nodeName : "");
  }

  namespaceUri(node: DomNode): string {
    return node.namespaceURI ?? "";
  }

  stringValue(node: DomNode): string {
    const kind = this.kind(node);
    if (kind === TEXT) return textFrom(node);
    if (kind !== ELEMENT && kind !== DOCUMENT) return node.nodeValue ?? "";
    const hidesOwnText = node.nodeType === DOCUMENT;
    let text = "";
    for (let step = node.firstChild; step !== null; step = nextBelow(step, node)) {
      if (isText(step) && !(hidesOwnText && step.parentNode === node)) text += step.nodeValue;
    }
    return text;
  }

  doubleValue(node: DomNode): number {
    return parseDouble(this.stringValue(node));
  }

  hasValue(node: DomNode, text: string): boolean {
    return this.stringValue(node) === text;
  }

  root(node: DomNode): DomNode {
    return ancestorOf(node, Infinity);
  }

  parent(node: DomNode): Step {
    return parentOf(node) ?? NONE;
  }

  firstChild(node: DomNode): Step {
    return node.nodeType === ATTRIBUTE ? NONE : visibleFrom(node.firstChild);
  }

  nextSibling(node: DomNode): Step {
    return visibleFrom(node.nextSibling);
  }

  previousSibling(node: DomNode): Step {
    let step = node.previousSibling;
    while (step !== null && !isVisible(step)) step = step.previousSibling;
    return step ?? NONE;
  }

  firstAttribute(node: DomNode): Step {
    this.#loadAttributes(node);
    this.#attributeIndex = 0;
    return this.#attributes[0] ?? NONE;
  }

  nextAttribute(attribute: DomNode): Step {
    if (this.#attributes[this.#attributeIndex] !== attribute) {
      if (!this.#attributes.includes(attribute)) this.#loadAttributes(parentOf(attribute));
      this.#attributeIndex = this.#attributes.indexOf(attribute);
    }
    return this.#attributes[++this.#attributeIndex] ?? NONE;
  }

  nextInSubtree(node: DomNode, top: DomNode): Step {
    let step = nextBelow(node, top);
    while (step !== null && !isVisible(step)) step = nextBelow(step, top);
    return step ?? NONE;
  }

  attribute(node: DomNode, name: NameTest): Step {
    const attribute = node.getAttributeNodeNS?.(name.namespace || null, name.local);
    const isData = attribute && (name.namespace === "" ? name.local !== "xmlns" : !isNamespaceDeclaration(attribute));
    return isData ? attribute : NONE;
  }

  firstElement(node: DomNode, name: NameTest): Step {
    return this.#namedFrom(firstCandidate(node), name);
  }

  nextElement(node: DomNode, name: NameTest): Step {
    return this.#namedFrom(nextCandidate(node), name);
  }

  firstDescendant(top: DomNode, name: NameTest): Step {
    return this.nextDescendant(top, top, name);
  }

  nextDescendant(node: DomNode, top: DomNode, name: NameTest): Step {
    for (let step = node; ; ) {
      let next = firstCandidate(step);
      while (next === null) {
        if (step === top) return NONE;
        next = nextCandidate(step);
        if (next === null) step = step.parentNode ?? top;
      }
      if (this.hasName(next, name)) return next;
      step = next;
    }
  }

  /** A DOM that a program built may use prefixes that no attribute declares. */
  declaredNamespaces(node: DomNode): NamespaceBindings {
    if (node.nodeType !== ELEMENT) return [];
    return [...this.#bindings(node)].filter(([prefix, uri]) => uri !== this.#inherited(node, prefix));
  }

  baseUri(root: DomNode): string | undefined {
    return this.documentUri(root.ownerDocument ?? root);
  }

  documentUri(root: DomNode): string | undefined {
    return root.documentURI === "about:blank" ? undefined : root.documentURI || undefined;
  }

  idType(attribute: DomNode): "ID" | undefined {
    return attribute.nodeName === "id" && isInHtml(attribute) ? "ID" : undefined;
  }

  toHost(node: DomNode): DomNode {
    return node;
  }

  #namedFrom(first: DomNode | null, name: NameTest): Step {
    let step = first;
    while (step !== null && !this.hasName(step, name)) step = nextCandidate(step);
    return step ?? NONE;
  }

  #loadAttributes(element: DomNode | null): void {
    this.#attributes = attributesOf(element).filter((attribute) => !isNamespaceDeclaration(attribute));
  }

  #prefix(node: DomNode): string {
    const { prefix, namespaceURI } = node;
    if (!namespaceURI || node.nodeType !== ATTRIBUTE) return prefix ?? "";
    // A script can give an attribute no prefix, or one that its element uses for another namespace.
    const owner = node.ownerElement;
    if (prefix && (owner?.prefix !== prefix || owner.namespaceURI === namespaceURI)) return prefix;
    return `ns${this.#unprefixed.indexOf(namespaceURI) + 1 || this.#unprefixed.push(namespaceURI)}`;
  }

  /** The namespaces that an element declares or uses. */
  #bindings(element: DomNode): Map<string, string> {
    const bindings = new Map<string, string>();
    for (const attribute of attributesOf(element)) {
      const { nodeName, nodeValue, namespaceURI } = attribute;
      if (isNamespaceDeclaration(attribute)) bindings.set(nodeName.slice("xmlns:".length), nodeValue ?? "");
      else if (namespaceURI) bindings.set(this.#prefix(attribute), namespaceURI);
    }
    bindings.set(this.#prefix(element), this.namespaceUri(element)).delete("xml");
    return bindings;
  }

  #inherited(element: DomNode, prefix: string): string {
    for (let step = element.parentNode; step?.nodeType === ELEMENT; step = step.parentNode) {
      const uri = this.#prefix(step) === prefix ? this.namespaceUri(step) : this.#bindings(step).get(prefix);
      if (uri !== undefined) return uri;
    }
    return "";
  }
}

const visibleFrom = (first: DomNode | null): Step => {
  let step = first;
  while (step !== null && !isVisible(step)) step = step.nextSibling;
  return step ?? NONE;
};

const DOM_TREE: RunState<DomTree> = { create: () => new DomTree() };

export const domNodeItem = (node: DomNode, context: DynamicContext): NodeItem =>
  new NodeItem(context.state(DOM_TREE), startOfText(node));
