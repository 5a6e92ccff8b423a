import { inScopeNamespaces } from "../tree/in-scope-namespaces.js";
import { nameOf } from "../tree/replay.js";
import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, type Handle, TEXT, type Tree } from "../tree/tree.js";
import { XmlWriter } from "./xml-writer.js";

/** A stored node as plain XML. An attribute is written `name="value"`. */
export function serializeNode(tree: Tree, node: Handle): string {
  const writer = new XmlWriter();
  const kind = tree.kind(node);
  if (kind === ELEMENT) {
    writer.startElement(nameOf(tree, node), inScopeNamespaces(tree, node));
    writer.copyContent(tree, node);
    writer.endElement();
  } else if (kind === DOCUMENT) writer.copyContent(tree, node);
  else if (kind === ATTRIBUTE) writer.attribute(nameOf(tree, node), tree.stringValue(node));
  else if (kind === TEXT) writer.text(tree.stringValue(node));
  else if (kind === COMMENT) writer.comment(tree.stringValue(node));
  else writer.processingInstruction(tree.localName(node), tree.stringValue(node));
  return kind === ATTRIBUTE ? writer.finish().trimStart() : writer.finish();
}
