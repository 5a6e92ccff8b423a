import type { NamespaceBindings, QName } from "../../atomic/qname.js";
import { fail, XQueryError } from "../../errors/errors.js";
import { XMLNS_NAMESPACE } from "../../text/namespaces.js";
import { inScopeNamespaces } from "../in-scope-namespaces.js";
import type { XmlNode } from "../native/xml-node.js";
import { replayContent } from "../replay.js";
import {
  ATTRIBUTE,
  COMMENT,
  DOCUMENT,
  ELEMENT,
  type Handle,
  PROCESSING_INSTRUCTION,
  TEXT,
  type Tree,
} from "../tree.js";
import { contentOf, isDomNode } from "./dom-node.js";

/** What `toDom` needs of a DOM node. */
export interface WritableDomNode {
  nodeValue: string | null;
  appendChild(child: WritableDomNode): unknown;
}

export interface WritableDomElement extends WritableDomNode {
  setAttributeNS(namespace: string | null, name: string, value: string): void;
}

/** What `toDom` needs of a DOM document, whose nodes have the type `N`. */
export interface DomDocument<N extends WritableDomNode> {
  createDocumentFragment(): N;
  createElementNS(namespace: string | null, name: string): N & WritableDomElement;
  createAttributeNS(namespace: string | null, name: string): N & { value: string };
  createTextNode(value: string): N;
  createComment(value: string): N;
  createProcessingInstruction(target: string, value: string): N;
}

/** Any node that a document can create. */
type NodeOfDom<D extends DomDocument<WritableDomNode>> = ReturnType<D[keyof DomDocument<WritableDomNode>]>;

/** Copies an xqc node into a DOM document, not yet attached anywhere. A document becomes a fragment. */
export function toDom<D extends DomDocument<WritableDomNode>>(node: XmlNode, document: D): NodeOfDom<D>;
export function toDom<N extends WritableDomNode>(node: XmlNode, document: DomDocument<N>): N;
export function toDom(node: XmlNode, document: DomDocument<WritableDomNode>): WritableDomNode {
  if (node?.xqcItem === undefined || typeof document?.createElementNS !== "function") {
    fail("XPTY0004", "toDom takes an xqc node and a DOM document");
  }
  const { tree, handle } = node.xqcItem;
  try {
    return copyToDom(tree, handle, inScopeNamespaces(tree, handle), document);
  } catch (cause) {
    if (cause instanceof XQueryError) throw cause;
    return fail("XPTY0004", `the DOM cannot hold this node: ${cause}`, { cause });
  }
}

/** `declared` is what the copy of an element declares. */
export function copyToDom<N extends WritableDomNode>(
  tree: Tree,
  handle: Handle,
  declared: NamespaceBindings,
  document: DomDocument<N>,
): N {
  const kind = tree.kind(handle);
  const name = tree.name(handle);
  if (kind === TEXT) return document.createTextNode(tree.stringValue(handle));
  if (kind === COMMENT) return document.createComment(tree.stringValue(handle));
  if (kind === PROCESSING_INSTRUCTION) return document.createProcessingInstruction(`${name}`, tree.stringValue(handle));
  if (kind === ATTRIBUTE) {
    const attribute = document.createAttributeNS(name?.namespace || null, `${name}`);
    attribute.value = tree.stringValue(handle);
    attribute.nodeValue = attribute.value;
    return attribute;
  }
  if (kind !== DOCUMENT && kind !== ELEMENT) fail("XPTY0004", "a DOM has no namespace nodes");

  let element = name && createElement(document, name, declared);
  const top = element ?? document.createDocumentFragment();
  const open: N[] = [top];
  const append = (child: N): unknown => holderOf(open[open.length - 1]).appendChild(child);
  replayContent(tree, handle, {
    startElement(childName, childDeclared) {
      element = createElement(document, childName, childDeclared);
      open.push(element);
    },
    // Attaching a child while its parent is still loose spares the DOM a walk over the ancestors.
    endElement: () => append(open.pop() ?? top),
    attribute: (attribute, value) => element?.setAttributeNS(attribute.namespace || null, attribute.toString(), value),
    text: (value) => append(document.createTextNode(value)),
    comment: (value) => append(document.createComment(value)),
    processingInstruction: (target, value) => append(document.createProcessingInstruction(target, value)),
  });
  return top;
}

/** An HTML template keeps its children apart. */
function holderOf(parent: WritableDomNode): WritableDomNode {
  const content = isDomNode(parent) ? contentOf(parent) : undefined;
  return content !== undefined && isWritable(content) ? content : parent;
}

function isWritable(node: object): node is WritableDomNode {
  return "appendChild" in node;
}

function createElement<N extends WritableDomNode>(
  document: DomDocument<N>,
  name: QName,
  declared: NamespaceBindings,
): N & WritableDomElement {
  const element = document.createElementNS(name.namespace || null, name.toString());
  for (const [prefix, uri] of declared) {
    if (prefix === "") element.setAttributeNS(XMLNS_NAMESPACE, "xmlns", uri);
    else if (uri !== "") element.setAttributeNS(XMLNS_NAMESPACE, `xmlns:${prefix}`, uri);
  }
  return element;
}
