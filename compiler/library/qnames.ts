import { type Declaration, declare } from "./declare.js";

export const qnameFunctions: readonly Declaration[] = [
  declare("fn:QName($namespace as xs:string?, $name as xs:string) as xs:QName", "makeQName"),
  declare("fn:local-name-from-QName($name as xs:QName?) as xs:NCName?", "localNameOfQName", { neverFails: true }),
  declare("fn:prefix-from-QName($name as xs:QName?) as xs:NCName?", "prefixOfQName", { neverFails: true }),
  declare("fn:namespace-uri-from-QName($name as xs:QName?) as xs:anyURI?", "namespaceOfQName", { neverFails: true }),
];
