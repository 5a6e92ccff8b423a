import { XHTML_NAMESPACE } from "../text/namespaces.js";
import type { NodeType } from "../types/sequence-type.js";
import { ATTRIBUTE, ELEMENT, type Handle, NONE, type NodeKind, nameTest, TEXT, type Tree } from "./tree.js";

/** Whether a node passes a kind test or a name test. */
export function matchesNode(tree: Tree, node: Handle, test: NodeType): boolean {
  if (!hasKindAndName(tree, node, test.nodeKind, test.local, test.namespace)) return false;
  if (test.annotation !== undefined && !hasAnnotation(tree, node, test.annotation)) return false;
  return test.documentElement === undefined || hasDocumentElement(tree, node, test.documentElement);
}

/** What is left out may be anything. */
export function hasKindAndName(tree: Tree, node: Handle, kind?: NodeKind, local?: string, namespace?: string): boolean {
  if (kind !== undefined && tree.kind(node) !== kind) return false;
  if (local !== undefined && tree.localName(node) !== local) return false;
  return namespace === undefined || isInNamespace(tree, node, namespace, local);
}

/** An HTML element also answers to its name in no namespace, which only its tree can tell. */
function isInNamespace(tree: Tree, node: Handle, namespace: string, local: string | undefined): boolean {
  const actual = tree.namespaceUri(node);
  if (actual === namespace) return true;
  return actual === XHTML_NAMESPACE && local !== undefined && tree.hasName(node, nameTest(namespace, local));
}

/** Without a schema, an attribute is xs:untypedAtomic and an element xs:untyped or xs:anyType. */
function hasAnnotation(tree: Tree, node: Handle, type: string): boolean {
  if (type === "anyType") return true;
  if (tree.kind(node) !== ATTRIBUTE) return type === "untyped" && !tree.isAnyType?.(node);
  return type === "untypedAtomic" || type === "anyAtomicType" || type === "anySimpleType";
}

/** The document holds exactly one element, which passes the test, and no text. */
function hasDocumentElement(tree: Tree, document: Handle, test: NodeType): boolean {
  let isFound = false;
  for (let child = tree.firstChild(document); child !== NONE; child = tree.nextSibling(child)) {
    const kind = tree.kind(child);
    if (kind === TEXT) return false;
    if (kind !== ELEMENT) continue;
    if (isFound || !matchesNode(tree, child, test)) return false;
    isFound = true;
  }
  return isFound;
}
