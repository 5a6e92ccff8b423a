import type { NamespaceBindings } from "../../atomic/qname.js";
import { addPiece, createTextBuffer, takeText } from "../../text/text-buffer.js";
import { declaredNamespaces } from "../declared-namespaces.js";
import { inScopeNamespaces } from "../in-scope-namespaces.js";
import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, type Handle, NONE, TEXT, type Tree } from "../tree.js";
import { escapeAttribute, escapeText } from "./escape.js";
import { xmlName } from "./well-formed.js";
import { declarationName } from "./written-namespaces.js";

/**
 * A stored node as plain XML. An attribute is written `name="value"`. Every bundle that parses XML holds this, for
 * `toString`, so it walks the tree itself and leaves the serializer out. `namespaces` is what `top` declares.
 */
export const serializeNode = (tree: Tree, top: Handle, namespaces = inScopeNamespaces(tree, top)): string => {
  const xml = createTextBuffer();
  for (let node = top; ; node = tree.nextSibling(node)) {
    for (let child = node; child !== NONE; ) {
      node = child;
      child = tree.firstChild(node);
      addPiece(xml, opening(tree, node, node === top ? namespaces : declaredNamespaces(tree, node), child === NONE));
    }
    while (node !== top && tree.nextSibling(node) === NONE) {
      node = tree.parent(node);
      if (tree.kind(node) === ELEMENT) addPiece(xml, `</${tree.name(node)}>`);
    }
    if (node === top) return takeText(xml);
  }
};

/** All that comes before a node's children. */
const opening = (tree: Tree, node: Handle, namespaces: NamespaceBindings, isEmpty: boolean): string => {
  const kind = tree.kind(node);
  if (kind === DOCUMENT) return "";
  if (kind === ELEMENT) return unclosedTag(tree, node, namespaces) + (isEmpty ? "/>" : ">");
  const value = tree.stringValue(node);
  if (kind === TEXT) return escapeText(value);
  if (kind === ATTRIBUTE) return `${xmlName(tree.name(node))}="${escapeAttribute(value)}"`;
  return kind === COMMENT ? `<!--${value}-->` : `<?${tree.name(node)}${value && " "}${value}?>`;
};

const unclosedTag = (tree: Tree, element: Handle, namespaces: NamespaceBindings): string => {
  let tag = `<${xmlName(tree.name(element))}`;
  for (const [prefix, uri] of namespaces) {
    // XML 1.0 can undeclare only the default namespace.
    if (uri !== "" || prefix === "") tag += ` ${declarationName(prefix)}="${escapeAttribute(uri)}"`;
  }
  for (let node = tree.firstAttribute(element); node !== NONE; node = tree.nextAttribute(node)) {
    tag += ` ${opening(tree, node, namespaces, true)}`;
  }
  return tag;
};
