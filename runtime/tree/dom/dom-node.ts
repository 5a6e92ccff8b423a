import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, PROCESSING_INSTRUCTION, TEXT } from "../tree.js";

const CDATA_SECTION = 4;
export const DOCUMENT_FRAGMENT = 11;

/** What is read of a DOM node. Browsers, jsdom, slimdom and xmldom all offer it. */
export interface DomNode {
  readonly nodeType: number;
  readonly nodeName: string;
  readonly nodeValue: string | null;
  readonly localName?: string | null;
  readonly prefix?: string | null;
  readonly namespaceURI?: string | null;
  readonly ownerDocument: DomNode | null;
  readonly ownerElement?: DomNode | null;
  readonly parentNode: DomNode | null;
  readonly firstChild: DomNode | null;
  readonly nextSibling: DomNode | null;
  readonly previousSibling: DomNode | null;
  readonly firstElementChild?: DomNode | null;
  readonly nextElementSibling?: DomNode | null;
  readonly attributes?: ArrayLike<DomNode> | null;
  readonly contentType?: string;
  readonly documentURI?: string;
  getAttributeNodeNS?(namespace: string | null, local: string): DomNode | null;
}

export const isDomNode = (value: unknown): value is DomNode => {
  if (typeof value !== "object" || value === null || !("nodeType" in value)) return false;
  // JSON can hold a key "nodeType", but no method.
  return "cloneNode" in value && typeof value.cloneNode === "function";
};

export const isText = (node: DomNode | null): boolean => {
  const type = node?.nodeType;
  return type === TEXT || type === CDATA_SECTION;
};

export const isNamespaceDeclaration = (attribute: DomNode): boolean => {
  const name = attribute.nodeName;
  return name === "xmlns" || name.startsWith("xmlns:");
};

export const isInHtml = (node: DomNode): boolean => node.ownerDocument?.contentType === "text/html";

export const parentOf = (node: DomNode): DomNode | null => node.parentNode ?? node.ownerElement ?? null;

/** Adjacent text and CDATA nodes are one node, for which the first of them stands. */
export const startOfText = (node: DomNode): DomNode => {
  let first = node;
  while (first.previousSibling !== null && isText(first) && isText(first.previousSibling)) {
    first = first.previousSibling;
  }
  return first;
};

export const textFrom = (first: DomNode): string => {
  let text = "";
  for (let node: DomNode | null = first; node !== null && isText(node); node = node.nextSibling) text += node.nodeValue;
  return text;
};

/** Whether the data model has this child. It has no DOCTYPE, XML declaration, empty text or text around the root. */
export const isVisible = (node: DomNode): boolean => {
  const type = node.nodeType;
  if (type === ELEMENT || type === COMMENT) return true;
  if (type === PROCESSING_INSTRUCTION) return node.nodeName !== "xml";
  if (!isText(node) || isText(node.previousSibling)) return false;
  return node.parentNode?.nodeType !== DOCUMENT && textFrom(node) !== "";
};

/** The next DOM node in document order below `top`. */
export const nextBelow = (node: DomNode, top: DomNode): DomNode | null => {
  const child = node.nodeType === ATTRIBUTE ? null : node.firstChild;
  if (child) return child;
  for (let step: DomNode | null = node; step !== top && step !== null; step = step.parentNode) {
    const sibling = step.nextSibling;
    if (sibling !== null) return sibling;
  }
  return null;
};

// These two skip what they can: xmldom has no links between elements, and gives all nodes.

export const firstCandidate = (node: DomNode): DomNode | null => {
  const element = node.firstElementChild;
  return element === undefined ? node.firstChild : element;
};

export const nextCandidate = (node: DomNode): DomNode | null => {
  const element = node.nextElementSibling;
  return element === undefined ? node.nextSibling : element;
};
