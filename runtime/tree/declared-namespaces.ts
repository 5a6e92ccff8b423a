import { type NamespaceBindings, NO_BINDINGS } from "../atomic/qname.js";
import { type DomNode, isDomNode, isNamespaceDeclaration, parentOf } from "./dom/dom-node.js";
import { attributesOf } from "./dom/dom-order.js";
import { ELEMENT, type Handle, type Tree } from "./tree.js";

/** What an element declares beyond its parent's namespaces. The URI "" undeclares a prefix. */
export function declaredNamespaces(tree: Tree, node: Handle): NamespaceBindings {
  if (tree.declaredNamespaces) return tree.declaredNamespaces(node);
  if (!isDomNode(node) || tree.kind(node) !== ELEMENT) return NO_BINDINGS;
  return [...bindingsOf(tree, node)].filter(([prefix, uri]) => uri !== inheritedUri(tree, node, prefix));
}

/** Those that a DOM element declares or uses. One that a program built may use prefixes that no attribute declares. */
function bindingsOf(tree: Tree, element: DomNode): Map<string, string> {
  const bindings = new Map<string, string>();
  for (const attribute of attributesOf(element)) {
    const name = isNamespaceDeclaration(attribute) ? undefined : tree.name(attribute);
    if (!name) bindings.set(`${attribute.name}`.slice("xmlns:".length), `${attribute.value}`);
    else if (name.namespace) bindings.set(name.prefix, name.namespace);
  }
  const name = tree.name(element);
  if (name) bindings.set(name.prefix, name.namespace).delete("xml");
  return bindings;
}

function inheritedUri(tree: Tree, element: DomNode, prefix: string): string {
  for (let step = parentOf(element); step; step = parentOf(step)) {
    const name = tree.name(step);
    const uri = name?.prefix === prefix ? name.namespace : bindingsOf(tree, step).get(prefix);
    if (uri !== undefined) return uri;
  }
  return "";
}
