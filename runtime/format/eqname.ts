import { type NamespaceBindings, QName } from "../atomic/qname.js";
import { collapseWhitespace, trimWhitespace } from "../atomic/whitespace.js";
import { isNCName, splitLexicalQName } from "../atomic/xml-names.js";

/** The name of a decimal format or a calendar. Without a prefix it is in no namespace. `undefined` if not valid. */
export function readEQName(lexical: string, namespaces: NamespaceBindings): QName | undefined {
  const text = trimWhitespace(lexical);
  const braced = /^Q\{([^{}]*)\}(.*)$/.exec(text);
  if (braced !== null) return isNCName(braced[2]) ? new QName(collapseWhitespace(braced[1]), braced[2]) : undefined;
  const parts = splitLexicalQName(text);
  if (parts === undefined) return undefined;
  const [prefix, local] = parts;
  const namespace = prefix === "" ? "" : namespaces.find(([bound]) => bound === prefix)?.[1];
  return namespace === undefined ? undefined : new QName(namespace, local, prefix);
}
