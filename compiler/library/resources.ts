import { type Declaration, declare, type Traits } from "./declare.js";

/** A resource is loaded once a run, so these give the same result at each call. */
const LOADS: Traits = { needs: ["context", "baseUri"] };
const PARSES: Traits = { ...LOADS, createsNodes: true };

export const resourceFunctions: readonly Declaration[] = [
  declare("fn:doc($uri as xs:string?) as document-node()?", "doc", {
    ...LOADS,
    typeRule: "oneForOne",
    loadsDocuments: true,
  }),
  declare("fn:doc-available($uri as xs:string?) as xs:boolean", "docAvailable", LOADS),
  declare("fn:collection($uri as xs:string? := ()) as item()*", "collection", { ...LOADS, loadsDocuments: true }),
  declare("fn:uri-collection($uri as xs:string? := ()) as xs:anyURI*", "uriCollection", LOADS),
  declare("fn:unparsed-text($href as xs:string?) as xs:string?", "unparsedText", LOADS),
  declare("fn:unparsed-text($href as xs:string?, $encoding as xs:string) as xs:string?", "unparsedText", LOADS),
  declare("fn:unparsed-text-lines($href as xs:string?) as xs:string*", "unparsedTextLines", LOADS),
  declare(
    "fn:unparsed-text-lines($href as xs:string?, $encoding as xs:string) as xs:string*",
    "unparsedTextLines",
    LOADS,
  ),
  declare("fn:unparsed-text-available($href as xs:string?) as xs:boolean", "unparsedTextAvailable", LOADS),
  declare(
    "fn:unparsed-text-available($href as xs:string?, $encoding as xs:string) as xs:boolean",
    "unparsedTextAvailable",
    LOADS,
  ),
  declare("fn:parse-xml($text as xs:string?) as document-node(element(*))?", "parseXmlText", PARSES),
  declare("fn:parse-xml-fragment($text as xs:string?) as document-node()?", "parseXmlFragment", PARSES),
  declare("fn:environment-variable($name as xs:string) as xs:string?", "environmentVariable", { needs: ["context"] }),
  declare("fn:available-environment-variables() as xs:string*", "availableEnvironmentVariables", {
    needs: ["context"],
  }),
];
