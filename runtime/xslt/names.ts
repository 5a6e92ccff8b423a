import type { Integer } from "../atomic/integer.js";
import { expandedName, type NamespaceBindings, QName } from "../atomic/qname.js";
import { fail } from "../errors/errors.js";
import { readEQName } from "../format/eqname.js";
import { XML_NAMESPACE } from "../text/namespaces.js";

/** Reads a name that is given as a string. One without a prefix is in `defaultNamespace`. */
export function readName(lexical: string, namespaces: NamespaceBindings, defaultNamespace = ""): QName | undefined {
  const name = readEQName(lexical, [...namespaces, ["xml", XML_NAMESPACE]]);
  return name?.prefix === "" && !lexical.includes("{") ? new QName(defaultNamespace, name.local) : name;
}

/** `readName` as `Q{uri}local`, or else the error `code`. */
export function expandName(
  namespaces: NamespaceBindings,
  lexical: string,
  defaultNamespace: string,
  code: string,
): string {
  const name = readName(lexical, namespaces, defaultNamespace);
  return name === undefined
    ? fail(code, `"${lexical}" is not a name, or its prefix is not declared`)
    : expandedName(name);
}

/** What a table of the compiler's making has for an expanded name. */
export function entryOfName(table: Readonly<Record<string, string>>, name: string): string | undefined {
  return table[name];
}

/** `arities` has spaces between its numbers, or is "2+". */
export function takesArity(arities: string | undefined, arity: Integer): boolean {
  return arities === "2+" ? arity >= 2 : (arities?.split(" ").includes(String(arity)) ?? false);
}
