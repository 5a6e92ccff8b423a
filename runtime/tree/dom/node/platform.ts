// Takes the place of ../platform.ts in the entries that Node loads, where the DOMs that need it run.

import { QName } from "../../../atomic/qname.js";
import { XML_NAMESPACE } from "../../../text/namespaces.js";
import { latestRead } from "../../latest-read.js";
import { declarationName } from "../../markup/written-namespaces.js";
import { ATTRIBUTE, ELEMENT, type NameTest } from "../../tree.js";
import { type DomNode, isInHtml, parentOf, unhidden } from "../dom-node.js";
import { attributesOf } from "../dom-order.js";
import { StandardDomTree } from "../standard-tree.js";

/** Also reads the names of DOMs that do not resolve namespaces. */
export class DomTree extends StandardDomTree {
  override hasName(node: DomNode, test: NameTest): boolean {
    const view = unhidden(node);
    const written = view.localName ?? "";
    if (written === test.local && view.prefix === null && (view.namespaceURI ?? "") === test.namespace) return true;
    const colon = written.length - test.local.length - 1;
    if (colon < 0 ? written !== test.local : written[colon] !== ":") return false;
    const name = unresolvedName(node);
    return name ? name.local === test.local && name.namespace === test.namespace : super.hasName(node, test);
  }

  override name(node: DomNode): QName | undefined {
    return unresolvedName(node) ?? super.name(node);
  }

  override stringValue(node: DomNode): string {
    latestRead.tree = this;
    latestRead.node = node;
    return super.stringValue(node);
  }
}

/**
 * HTML parsers and happy-dom leave the prefixes of attributes unresolved, and linkedom all namespaces. Gives the name
 * of such a node, by the declarations around it. An unbound prefix stays part of the local name.
 */
function unresolvedName(node: DomNode): QName | undefined {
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
