import { type Declaration, declare, type Traits } from "./declare.js";

const SAFE: Traits = { neverFails: true };
const LOOKS: Traits = { ...SAFE, reads: "nothing" };
const IN_CONTEXT: Traits = { needs: ["context"] };

export const nodeFunctions: readonly Declaration[] = [
  declare("fn:name($node as node()? := .) as xs:string", "lexicalNameOfNode", LOOKS),
  declare("fn:local-name($node as node()? := .) as xs:string", "localNameOfNode", LOOKS),
  declare("fn:namespace-uri($node as node()? := .) as xs:anyURI", "namespaceOfNode", LOOKS),
  declare("fn:node-name($node as node()? := .) as xs:QName?", "nodeName", { ...LOOKS, typeRule: "nodeName" }),
  declare("fn:nilled($node as node()? := .) as xs:boolean?", "isNilled", LOOKS),
  declare("fn:base-uri($node as node()? := .) as xs:anyURI?", "baseUriOfNode", {
    reads: { inheritedXmlAttribute: "base" },
  }),
  declare("fn:document-uri($node as node()? := .) as xs:anyURI?", "documentUriOfNode", LOOKS),
  declare("fn:root($node as node()? := .) as node()?", "rootOfNode", { ...SAFE, typeRule: "oneForOne", reads: "root" }),
  declare("fn:path($node as node()? := .) as xs:string?", "pathToNode", { ...SAFE, ...IN_CONTEXT }),
  declare("fn:has-children($node as node()? := .) as xs:boolean", "hasChildren", { ...SAFE, reads: "subtrees" }),
  declare("fn:generate-id($node as node()? := .) as xs:string", "generateId", { ...LOOKS, usesIdentity: "reveals" }),
  declare("fn:lang($language as xs:string?, $node as node() := .) as xs:boolean", "hasLanguage", {
    ...SAFE,
    reads: { inheritedXmlAttribute: "lang" },
  }),
  declare("fn:innermost($nodes as node()*) as node()*", "innermost", {
    ...LOOKS,
    keepsItemsOf: 0,
    givesPeers: true,
    usesIdentity: "compares",
  }),
  declare("fn:outermost($nodes as node()*) as node()*", "outermost", {
    ...LOOKS,
    keepsItemsOf: 0,
    givesPeers: true,
    usesIdentity: "compares",
  }),
  declare("fn:id($ids as xs:string*, $node as node() := .) as element()*", "elementsWithId", IN_CONTEXT),
  declare("fn:element-with-id($ids as xs:string*, $node as node() := .) as element()*", "elementsWithId", IN_CONTEXT),
  declare("fn:idref($ids as xs:string*, $node as node() := .) as node()*", "referencesToId", IN_CONTEXT),
  declare("fn:in-scope-prefixes($element as element()) as xs:string*", "inScopePrefixes", LOOKS),
  declare(
    "fn:namespace-uri-for-prefix($prefix as xs:string?, $element as element()) as xs:anyURI?",
    "namespaceForPrefix",
    LOOKS,
  ),
  declare("fn:resolve-QName($name as xs:string?, $element as element()) as xs:QName?", "resolveQName", {
    reads: "nothing",
  }),
  declare(
    "fn:deep-equal($left as item()*, $right as item()*, $collation as xs:string := fn:default-collation()) as xs:boolean",
    "deepEqual",
    { ...IN_CONTEXT, reads: "subtrees" },
  ),
  declare("fn:serialize($items as item()*, $parameters as item()? := ()) as xs:string", "serializeItems", {
    reads: "subtrees",
  }),
];
