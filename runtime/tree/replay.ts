import { QName } from "../atomic/qname.js";
import { declaredNamespaces } from "./declared-namespaces.js";
import type { Receiver } from "./receiver.js";
import { COMMENT, ELEMENT, type Handle, NONE, TEXT, type Tree } from "./tree.js";

type ContentReceiver = Omit<Receiver, "startDocument" | "endDocument" | "copyContent">;

/** Sends the attributes and descendants of an element or document to a receiver, as events. */
export function replayContent(tree: Tree, top: Handle, receiver: ContentReceiver): void {
  replayStart(tree, top, receiver);
  let parent = top;
  let node = tree.firstChild(top);
  while (node !== NONE || parent !== top) {
    if (node === NONE) {
      receiver.endElement();
      node = tree.nextSibling(parent);
      parent = tree.parent(parent);
      continue;
    }
    const kind = tree.kind(node);
    if (kind === ELEMENT) {
      receiver.startElement(nameOf(tree, node), declaredNamespaces(tree, node));
      replayStart(tree, node, receiver);
      parent = node;
      node = tree.firstChild(node);
      continue;
    }
    if (kind === TEXT) receiver.text(tree.stringValue(node));
    else if (kind === COMMENT) receiver.comment(tree.stringValue(node));
    else receiver.processingInstruction(tree.localName(node), tree.stringValue(node));
    node = tree.nextSibling(node);
  }
}

/** What comes before the children. */
function replayStart(tree: Tree, element: Handle, receiver: ContentReceiver): void {
  replayAttributes(tree, element, receiver);
  const content = tree.templateContent?.(element);
  if (content !== undefined) replayContent(tree, content, receiver);
}

export function replayAttributes(tree: Tree, element: Handle, receiver: Pick<Receiver, "attribute">): void {
  for (let node = tree.firstAttribute(element); node !== NONE; node = tree.nextAttribute(node)) {
    receiver.attribute(nameOf(tree, node), tree.stringValue(node));
  }
}

/** The name of an element or attribute. */
export function nameOf(tree: Tree, node: Handle): QName {
  return tree.name(node) ?? new QName("", "");
}
