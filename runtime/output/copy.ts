import { baseUriOfNode, XML_BASE } from "../tree/base-uri.js";
import { NodeItem } from "../tree/node-item.js";
import { nameOf, replayContent } from "../tree/replay.js";
import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, type Handle, NAMESPACE, NONE, TEXT, type Tree } from "../tree/tree.js";
import { siteOfCopy } from "./copied-namespaces.js";
import type { ConstructorSite, Output } from "./output.js";

// Copies of nodes, which have identities of their own even where they are nobody's content.

/** Begins the copy of an element or a document, and says so. Any other node is copied whole. */
export function startCopy(
  out: Output,
  tree: Tree,
  node: Handle,
  copiesNamespaces: boolean,
  site: ConstructorSite,
  copiesXmlBase = false,
): boolean {
  const kind = tree.kind(node);
  if (kind !== ELEMENT && kind !== DOCUMENT) {
    if (out.keepsIdentity) writeLeaf(out, tree, node);
    else out.node(tree, node);
    return false;
  }
  const own = kind === ELEMENT && copiesNamespaces && !tree.isNamespaceFree;
  const extended = own ? siteOfCopy(out, tree, node, site) : site;
  const keepsBase = out.keepsIdentity && !copiesXmlBase;
  const placed = keepsBase ? { ...extended, baseUri: baseUriOfNode(new NodeItem(tree, node)) } : extended;
  if (kind === ELEMENT) out.startElement(nameOf(tree, node), placed);
  else out.startDocument({ ...placed, doctype: tree.doctype });
  return true;
}

export function endCopy(out: Output, tree: Tree, node: Handle): void {
  if (tree.kind(node) === ELEMENT) out.endElement();
  else out.endDocument();
}

export function deepCopy(
  out: Output,
  tree: Tree,
  node: Handle,
  copiesNamespaces: boolean,
  site: ConstructorSite,
): void {
  if (copiesNamespaces && !out.keepsIdentity) {
    out.node(tree, node);
    return;
  }
  // An element's own `xml:base` is resolved anew, against the base URI of the instruction.
  if (!startCopy(out, tree, node, copiesNamespaces, site, tree.attribute(node, XML_BASE) !== NONE)) return;
  if (copiesNamespaces) {
    for (let next = tree.firstAttribute(node); next !== NONE; next = tree.nextAttribute(next)) out.node(tree, next);
    for (let next = tree.firstChild(node); next !== NONE; next = tree.nextSibling(next)) out.node(tree, next);
  } else {
    // A descendant does not get the namespaces that its copied ancestors use.
    const bareSite = { ...site, isDirectChild: true };
    let openElements = tree.kind(node) === ELEMENT ? 1 : 0;
    replayContent(tree, node, {
      startElement: (name) => out.startElement(name, openElements++ === 0 ? site : bareSite),
      endElement: () => {
        openElements--;
        out.endElement();
      },
      attribute: (name, value) => out.attribute(name, value),
      text: (value) => out.text(value),
      comment: (value) => out.comment(value),
      processingInstruction: (target, value) => out.processingInstruction(target, value),
    });
  }
  endCopy(out, tree, node);
}

function writeLeaf(out: Output, tree: Tree, node: Handle): void {
  const kind = tree.kind(node);
  const value = tree.stringValue(node);
  if (kind === TEXT) out.text(value);
  else if (kind === ATTRIBUTE) out.attribute(nameOf(tree, node), value);
  else if (kind === COMMENT) out.comment(value);
  else if (kind === NAMESPACE) out.namespace(tree.localName(node), value);
  else out.processingInstruction(tree.localName(node), value);
}
