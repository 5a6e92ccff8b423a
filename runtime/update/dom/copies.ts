import { XHTML_NAMESPACE } from "../../text/namespaces.js";
import { isInHtml } from "../../tree/dom/dom-node.js";
import { copyToDom, type DomDocument } from "../../tree/dom/to-dom.js";
import type { NewNode } from "../walk.js";
import type { MutableDocument, MutableNode } from "./journal.js";

export function copyFor(document: MutableDocument, { tree, node, declared }: NewNode): MutableNode {
  if (!isInHtml(document)) return copyToDom(tree, node, declared, document);
  const prefixed = declared.filter(([prefix]) => prefix !== "");
  return copyToDom(tree, node, prefixed, makingHtml(document));
}

/** In an HTML document an element in no namespace is an HTML element, as it is for a name test. */
function makingHtml(document: MutableDocument): DomDocument<MutableNode> {
  return {
    createElementNS: (namespace, name) => document.createElementNS(namespace ?? XHTML_NAMESPACE, name),
    createDocumentFragment: () => document.createDocumentFragment(),
    createAttributeNS: (namespace, name) => document.createAttributeNS(namespace, name),
    createTextNode: (value) => document.createTextNode(value),
    createComment: (value) => document.createComment(value),
    createProcessingInstruction: (target, value) => document.createProcessingInstruction(target, value),
  };
}
