import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, PROCESSING_INSTRUCTION, TEXT } from "../tree.js";

const CDATA_SECTION = 4;
const DOCUMENT_TYPE = 10;
export const DOCUMENT_FRAGMENT = 11;

/** What is read of a DOM node. Browsers, jsdom, happy-dom, linkedom, slimdom and xmldom offer it, each with gaps. */
export interface DomNode {
  readonly nodeType: number;
  readonly nodeName: string;
  readonly nodeValue: string | null;
  /** An attribute's, which unlike its `nodeName` and `nodeValue` every DOM has. */
  readonly name?: unknown;
  readonly value?: unknown;
  /** A processing instruction's. */
  readonly target?: unknown;
  /** A template's. */
  readonly content?: unknown;
  readonly localName?: string | null;
  readonly prefix?: string | null;
  readonly namespaceURI?: string | null;
  readonly ownerDocument: DomNode | null;
  readonly ownerElement?: DomNode | null;
  readonly parentNode: DomNode | null;
  readonly firstChild: DomNode | null;
  readonly nextSibling: DomNode | null;
  readonly previousSibling: DomNode | null;
  readonly childNodes?: ArrayLike<DomNode> | null;
  readonly firstElementChild?: DomNode | null;
  readonly nextElementSibling?: DomNode | null;
  readonly attributes?: ArrayLike<DomNode> | null;
  readonly contentType?: string;
  readonly documentURI?: string;
  readonly baseURI?: string | null;
  readonly [Symbol.toStringTag]?: string;
  getAttributeNodeNS?(namespace: string | null, local: string): DomNode | null;
}

export function isDomNode(value: unknown): value is DomNode {
  if (typeof value !== "object" || value === null || !("nodeType" in value)) return false;
  // JSON can hold a key "nodeType", but no method.
  return "cloneNode" in value && typeof (Object.getPrototypeOf(value)?.cloneNode ?? value.cloneNode) === "function";
}

/** Only a DOM that names its classes, as a browser's does, hides properties. Until one is met, no node is asked. */
let mayHide = false;

export function meetDom(node: DomNode): void {
  mayHide ||= Symbol.toStringTag in node;
}

/** For reading a node's properties. A form's controls and a page's images hide those whose names they have. */
export function unhidden(node: DomNode): DomNode {
  return mayHide && hidesProperties(node) ? throughPrototype(node) : node;
}

function hidesProperties({ [Symbol.toStringTag]: tag }: DomNode): boolean {
  return tag === "HTMLFormElement" || tag === "HTMLDocument";
}

function throughPrototype(node: DomNode): DomNode {
  const prototype: DomNode = Object.getPrototypeOf(node);
  return new Proxy(prototype, { get: (_, key) => Reflect.get(prototype, key, node) });
}

export function isText(node: DomNode | null): boolean {
  const type = node?.nodeType;
  return type === TEXT || type === CDATA_SECTION;
}

export function isNamespaceDeclaration(attribute: DomNode): boolean {
  const { name } = attribute;
  return typeof name === "string" && (name === "xmlns" || name.startsWith("xmlns:"));
}

export function documentOf(node: DomNode): DomNode {
  return unhidden(unhidden(node).ownerDocument ?? node);
}

/** linkedom has no content types. */
export function isInHtml(node: DomNode): boolean {
  const document = documentOf(node);
  return document.contentType ? document.contentType === "text/html" : "head" in document;
}

export function parentOf(node: DomNode): DomNode | null {
  const view = unhidden(node);
  return view.parentNode ?? view.ownerElement ?? null;
}

/** A template's content is not below it, although happy-dom and linkedom lead there. */
export function contentOf(node: DomNode): DomNode | undefined {
  return node.localName === "template" && isDomNode(node.content) ? node.content : undefined;
}

export function firstChildOf(node: DomNode): DomNode | null {
  const child = unhidden(node).firstChild;
  if (!child || node.nodeType === ATTRIBUTE || contentOf(node)) return null;
  // linkedom's DOCTYPE has no siblings.
  return child.nodeType === DOCUMENT_TYPE ? (unhidden(node).childNodes?.[1] ?? null) : child;
}

/** Adjacent text and CDATA nodes are one node, for which the first of them stands. */
export function startOfText(node: DomNode): DomNode {
  let first = node;
  while (first.previousSibling !== null && isText(first) && isText(first.previousSibling)) {
    first = first.previousSibling;
  }
  return first;
}

export function textFrom(first: DomNode): string {
  let text = "";
  for (let node: DomNode | null = first; node !== null && isText(node); node = node.nextSibling) text += node.nodeValue;
  return text;
}

/** Whether the data model has this child. It has no DOCTYPE, XML declaration, empty text or text around the root. */
export function isVisible(node: DomNode): boolean {
  const type = unhidden(node).nodeType;
  if (type === ELEMENT || type === COMMENT) return true;
  if (type === PROCESSING_INSTRUCTION) return node.target !== "xml";
  if (!isText(node) || isText(node.previousSibling)) return false;
  return node.parentNode?.nodeType !== DOCUMENT && textFrom(node) !== "";
}

/** The next DOM node in document order below `top`. */
export function nextBelow(node: DomNode, top: DomNode): DomNode | null {
  let next = firstChildOf(node);
  for (
    let step: DomNode | null = node;
    next === null && step !== top && step !== null;
    step = next ?? unhidden(step).parentNode
  ) {
    next = nextSiblingOf(step);
  }
  return next;
}

export function nextSiblingOf(node: DomNode): DomNode | null {
  return unhidden(node).nextSibling;
}

// These two skip what they can: xmldom has no links between elements, and gives all nodes.

export function firstCandidate(node: DomNode): DomNode | null {
  const element = unhidden(node).firstElementChild;
  if (element === undefined) return node.firstChild;
  return element && contentOf(node) ? null : element;
}

export function nextCandidate(node: DomNode): DomNode | null {
  const element = unhidden(node).nextElementSibling;
  return element === undefined ? node.nextSibling : element;
}
