import type { QName } from "../atomic/qname.js";
import { recentName } from "../atomic/recent-names.js";
import { TypedString } from "../atomic/typed-string.js";
import { fail } from "../errors/errors.js";

export function makeQName(namespace: string | undefined, lexical: string): QName {
  const name = recentName(namespace ?? "", lexical) ?? fail("FOCA0002", `"${lexical}" is not a lexical QName`);
  if (name.prefix !== "" && !namespace) fail("FOCA0002", `the name "${lexical}" has a prefix, so it needs a namespace`);
  return name;
}

export function localNameOfQName(name: QName | undefined): TypedString | undefined {
  return name === undefined ? undefined : new TypedString("NCName", name.local);
}

export function prefixOfQName(name: QName | undefined): TypedString | undefined {
  return name === undefined || name.prefix === "" ? undefined : new TypedString("NCName", name.prefix);
}

export function namespaceOfQName(name: QName | undefined): string | undefined {
  return name?.namespace;
}
