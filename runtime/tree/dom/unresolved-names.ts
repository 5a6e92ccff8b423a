import { QName } from "../../atomic/qname.js";
import { XML_NAMESPACE } from "../../text/namespaces.js";
import { declarationName } from "../markup/written-namespaces.js";
import { ATTRIBUTE, ELEMENT } from "../tree.js";
import { type DomNode, isInHtml, parentOf, unhidden } from "./dom-node.js";
import { attributesOf } from "./dom-order.js";

/**
 * HTML parsers and happy-dom leave the prefixes of attributes unresolved, and linkedom all namespaces. Gives the name
 * of such a node, by the declarations around it. An unbound prefix stays part of the local name.
 */
export function unresolvedName(node: DomNode): QName | undefined {
  const view = unhidden(node);
  const isAttribute = view.nodeType === ATTRIBUTE;
  if (isAttribute ? view.namespaceURI : view.prefix !== undefined || view.nodeType !== ELEMENT || isInHtml(node)) {
    return undefined;
  }
  const written = `${isAttribute ? node.name : node.nodeName}`;
  const colon = written.indexOf(":");
  const prefix = colon < 0 ? "" : written.slice(0, colon);
  let uri: unknown = prefix === "xml" ? XML_NAMESPACE : undefined;
  for (let step: DomNode | null = node; step && (prefix || !isAttribute); step = parentOf(step)) {
    uri ??= attributesOf(step).find(({ name }) => name === declarationName(prefix))?.value;
  }
  return uri ? new QName(`${uri}`, written.slice(colon + 1), prefix) : new QName("", written);
}
