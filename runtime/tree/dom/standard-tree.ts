import { parseDouble } from "../../atomic/floating.js";
import { QName } from "../../atomic/qname.js";
import { XHTML_NAMESPACE } from "../../text/namespaces.js";
import { LONG_SCAN, type LongScans, scanOnce } from "../long-scans.js";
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
  contentOf,
  DOCUMENT_FRAGMENT,
  type DomNode,
  documentOf,
  firstCandidate,
  firstChildOf,
  isInHtml,
  isNamespaceDeclaration,
  isText,
  isVisible,
  nextBelow,
  nextCandidate,
  nextSiblingOf,
  parentOf,
  textFrom,
  unhidden,
} from "./dom-node.js";
import { ancestorOf, attributesOf, createComparer } from "./dom-order.js";

export type Step = DomNode | typeof NONE;

/** Every DOM node that one run meets, walked in place. Nothing is remembered from run to run. */
export class StandardDomTree implements Tree<DomNode> {
  /** Shared by all runs' trees, since a DOM node is the same node in each. */
  readonly id = 0;
  readonly compare = createComparer();
  /** The attributes being walked, and the place of the one last given. */
  #attributes: DomNode[] = [];
  #attributeIndex = 0;
  #longScans: LongScans<Step> | undefined;
  /** Namespaces of attributes that have no prefix, which the data model does not allow. */
  readonly #unprefixed: string[] = [];

  kind(node: DomNode): NodeKind {
    const type = unhidden(node).nodeType;
    if (type === ELEMENT || type === ATTRIBUTE || type === COMMENT || type === PROCESSING_INSTRUCTION) return type;
    return type === DOCUMENT || type === DOCUMENT_FRAGMENT ? DOCUMENT : TEXT;
  }

  /** As in browsers, a name in no namespace matches the HTML elements of an HTML document. */
  hasName(node: DomNode, name: NameTest): boolean {
    const view = unhidden(node);
    if (view.localName !== name.local) return false;
    const namespace = view.namespaceURI ?? "";
    return namespace === name.namespace || (name.namespace === "" && namespace === XHTML_NAMESPACE && isInHtml(node));
  }

  name(node: DomNode): QName | undefined {
    const { nodeType, localName, namespaceURI } = unhidden(node);
    if (nodeType === PROCESSING_INSTRUCTION) return new QName("", `${node.target}`);
    if (nodeType > ATTRIBUTE) return undefined;
    return new QName(namespaceURI ?? "", localName ?? "", this.#prefix(node));
  }

  localName(node: DomNode): string {
    return this.name(node)?.local ?? "";
  }

  namespaceUri(node: DomNode): string {
    return this.name(node)?.namespace ?? "";
  }

  stringValue(node: DomNode): string {
    const kind = this.kind(node);
    if (kind === TEXT) return textFrom(node);
    if (kind !== ELEMENT && kind !== DOCUMENT) return `${node.nodeValue ?? node.value}`;
    const hidesOwnText = node.nodeType === DOCUMENT;
    let text = "";
    for (let step = firstChildOf(node); step !== null; step = nextBelow(step, node)) {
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
    return visibleFrom(firstChildOf(node));
  }

  nextSibling(node: DomNode): Step {
    return visibleFrom(nextSiblingOf(node));
  }

  previousSibling(node: DomNode): Step {
    let step = unhidden(node).previousSibling;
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
    const view = unhidden(node);
    if (name.namespace !== "" || !view.getAttributeNodeNS) {
      return attributesOf(node).find((each) => this.hasName(each, name) && !isNamespaceDeclaration(each)) ?? NONE;
    }
    const attribute = view.getAttributeNodeNS.call(node, null, name.local);
    return attribute && name.local !== "xmlns" ? attribute : NONE;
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
        if (next === null) step = unhidden(step).parentNode ?? top;
      }
      if (this.hasName(next, name)) return next;
      step = next;
    }
  }

  baseUri(root: DomNode): string | undefined {
    return unlessBlank(documentOf(root).baseURI) ?? this.documentUri(root);
  }

  documentUri(root: DomNode): string | undefined {
    return unlessBlank(documentOf(root).documentURI);
  }

  templateContent(element: DomNode): DomNode | undefined {
    return contentOf(element);
  }

  idType(attribute: DomNode): "ID" | undefined {
    return attribute.name === "id" && isInHtml(attribute) ? "ID" : undefined;
  }

  toHost(node: DomNode): DomNode {
    return node;
  }

  #namedFrom(first: DomNode | null, name: NameTest, most = LONG_SCAN): Step {
    let steps = 0;
    for (let step = first; step !== null; step = nextCandidate(step)) {
      if (this.hasName(step, name)) return step;
      if (++steps === most) return this.#namedFarAfter(step, name);
    }
    return NONE;
  }

  #namedFarAfter(node: DomNode, name: NameTest): Step {
    this.#longScans ??= new Map();
    return scanOnce(this.#longScans, name, node, () => this.#namedFrom(nextCandidate(node), name, -1));
  }

  #loadAttributes(element: DomNode | null): void {
    this.#attributes = attributesOf(element).filter((attribute) => !isNamespaceDeclaration(attribute));
  }

  #prefix(node: DomNode): string {
    const { prefix, namespaceURI } = unhidden(node);
    if (!namespaceURI || node.nodeType !== ATTRIBUTE) return prefix ?? "";
    // A script can give an attribute no prefix, or one that its element uses for another namespace.
    const owner = node.ownerElement && unhidden(node.ownerElement);
    if (prefix && (owner?.prefix !== prefix || owner.namespaceURI === namespaceURI)) return prefix;
    return `ns${this.#unprefixed.indexOf(namespaceURI) + 1 || this.#unprefixed.push(namespaceURI)}`;
  }
}

const visibleFrom = (first: DomNode | null): Step => {
  let step = first;
  while (step !== null && !isVisible(step)) step = nextSiblingOf(step);
  return step ?? NONE;
};

function unlessBlank(uri: string | null | undefined): string | undefined {
  return (uri !== "about:blank" && uri) || undefined;
}
