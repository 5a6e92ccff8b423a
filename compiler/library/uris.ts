import { type Declaration, declare } from "./declare.js";

const TOTAL = { neverFails: true };

export const uriFunctions: readonly Declaration[] = [
  declare("fn:resolve-uri($reference as xs:string?) as xs:anyURI?", "resolveStaticUri", { needs: ["baseUri"] }),
  declare("fn:resolve-uri($reference as xs:string?, $base as xs:string) as xs:anyURI?", "resolveUri"),
  declare("fn:encode-for-uri($text as xs:string?) as xs:string", "encodeForUri", TOTAL),
  declare("fn:iri-to-uri($iri as xs:string?) as xs:string", "iriToUri", TOTAL),
  declare("fn:escape-html-uri($uri as xs:string?) as xs:string", "escapeHtmlUri", TOTAL),
];
