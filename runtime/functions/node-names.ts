import { QName } from "../atomic/qname.js";
import { splitLexicalQName } from "../atomic/xml-names.js";
import { fail } from "../errors/errors.js";
import { XML_NAMESPACE } from "../text/namespaces.js";
import { findBinding, inScopeNamespaces } from "../tree/in-scope-namespaces.js";
import type { NodeItem } from "../tree/node-item.js";

export function nodeName(node: NodeItem | undefined): QName | undefined {
  return node?.tree.name(node.handle);
}

export function lexicalNameOfNode(node: NodeItem | undefined): string {
  return nodeName(node)?.toString() ?? "";
}

export function localNameOfNode(node: NodeItem | undefined): string {
  return node?.tree.localName(node.handle) ?? "";
}

export function namespaceOfNode(node: NodeItem | undefined): string {
  return node?.tree.namespaceUri(node.handle) ?? "";
}

export function inScopePrefixes({ tree, handle }: NodeItem): string[] {
  return ["xml", ...inScopeNamespaces(tree, handle).map(([prefix]) => prefix)];
}

export function namespaceForPrefix(prefix: string | undefined, { tree, handle }: NodeItem): string | undefined {
  return prefix === "xml" ? XML_NAMESPACE : findBinding(inScopeNamespaces(tree, handle), prefix ?? "");
}

export function resolveQName(lexical: string | undefined, element: NodeItem): QName | undefined {
  if (lexical === undefined) return undefined;
  const [prefix, local] = splitLexicalQName(lexical) ?? fail("FOCA0002", `"${lexical}" is not a lexical QName`);
  const namespace = namespaceForPrefix(prefix, element);
  if (namespace === undefined && prefix !== "") fail("FONS0004", `the element does not bind the prefix of ${lexical}`);
  return new QName(namespace ?? "", local, prefix);
}
