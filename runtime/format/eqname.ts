import { type NamespaceBindings, QName } from "../atomic/qname.js";
import { collapseWhitespace, trimWhitespace } from "../atomic/whitespace.js";
import { isNCName, splitLexicalQName } from "../atomic/xml-names.js";

/** Reads `Q{uri}local`. */
export function readBracedName(text: string): QName | undefined {
  const [, uri, local = ""] = /^Q\{([^{}]*)\}(.*)$/.exec(text) ?? [];
  return isNCName(local) ? new QName(collapseWhitespace(uri), local) : undefined;
}

/** The name of a decimal format or a calendar. Without a prefix it is in no namespace. `undefined` if not valid. */
export function readEQName(lexical: string, namespaces: NamespaceBindings): QName | undefined {
  const text = trimWhitespace(lexical);
  if (text.startsWith("Q{")) return readBracedName(text);
  const parts = splitLexicalQName(text);
  if (parts === undefined) return undefined;
  const [prefix, local] = parts;
  const namespace = prefix === "" ? "" : namespaces.find(([bound]) => bound === prefix)?.[1];
  return namespace === undefined ? undefined : new QName(namespace, local, prefix);
}
