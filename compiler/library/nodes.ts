import { type Declaration, declare, type Traits } from "./declare.js";

const SAFE: Traits = { neverFails: true };
const IN_CONTEXT: Traits = { needs: ["context"] };

export const nodeFunctions: readonly Declaration[] = [
  declare("fn:name($node as node()? := .) as xs:string", "lexicalNameOfNode", SAFE),
  declare("fn:local-name($node as node()? := .) as xs:string", "localNameOfNode", SAFE),
  declare("fn:namespace-uri($node as node()? := .) as xs:anyURI", "namespaceOfNode", SAFE),
  declare("fn:node-name($node as node()? := .) as xs:QName?", "nodeName", SAFE),
  declare("fn:nilled($node as node()? := .) as xs:boolean?", "isNilled", SAFE),
  declare("fn:base-uri($node as node()? := .) as xs:anyURI?", "baseUriOfNode"),
  declare("fn:document-uri($node as node()? := .) as xs:anyURI?", "documentUriOfNode", SAFE),
  declare("fn:root($node as node()? := .) as node()?", "rootOfNode", SAFE),
  declare("fn:path($node as node()? := .) as xs:string?", "pathToNode", { ...SAFE, ...IN_CONTEXT }),
  declare("fn:has-children($node as node()? := .) as xs:boolean", "hasChildren", SAFE),
  declare("fn:generate-id($node as node()? := .) as xs:string", "generateId", SAFE),
  declare("fn:lang($language as xs:string?, $node as node() := .) as xs:boolean", "hasLanguage", SAFE),
  declare("fn:innermost($nodes as node()*) as node()*", "innermost", { ...SAFE, keepsItemsOf: 0 }),
  declare("fn:outermost($nodes as node()*) as node()*", "outermost", { ...SAFE, keepsItemsOf: 0 }),
  declare("fn:id($ids as xs:string*, $node as node() := .) as element()*", "elementsWithId", IN_CONTEXT),
  declare("fn:element-with-id($ids as xs:string*, $node as node() := .) as element()*", "elementsWithId", IN_CONTEXT),
  declare("fn:idref($ids as xs:string*, $node as node() := .) as node()*", "referencesToId", IN_CONTEXT),
  declare("fn:in-scope-prefixes($element as element()) as xs:string*", "inScopePrefixes", SAFE),
  declare(
    "fn:namespace-uri-for-prefix($prefix as xs:string?, $element as element()) as xs:anyURI?",
    "namespaceForPrefix",
    SAFE,
  ),
  declare("fn:resolve-QName($name as xs:string?, $element as element()) as xs:QName?", "resolveQName"),
  declare(
    "fn:deep-equal($left as item()*, $right as item()*, $collation as xs:string := fn:default-collation()) as xs:boolean",
    "deepEqual",
    IN_CONTEXT,
  ),
  declare("fn:serialize($items as item()*, $parameters as item()? := ()) as xs:string", "serializeItems"),
];
