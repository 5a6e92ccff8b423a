import { type Declaration, declare } from "./declare.js";

const COLLATION = "$collation as xs:string := fn:default-collation()";

export const comparisonFunctions: readonly Declaration[] = [
  declare(`fn:compare($left as xs:string?, $right as xs:string?, ${COLLATION}) as xs:integer?`, "compare", {
    bounds: { min: -1, max: 1 },
  }),
  declare("fn:codepoint-equal($left as xs:string?, $right as xs:string?) as xs:boolean?", "codepointEqual", {
    neverFails: true,
  }),
  declare(`fn:collation-key($text as xs:string, ${COLLATION}) as xs:base64Binary`, "collationKey", {
    needs: ["context"],
  }),
  declare(`fn:distinct-values($values as xs:anyAtomicType*, ${COLLATION}) as xs:anyAtomicType*`, "distinctValues", {
    needs: ["context"],
    keepsItemsOf: 0,
    typeRule: "atomized",
  }),
  declare(
    `fn:index-of($values as xs:anyAtomicType*, $wanted as xs:anyAtomicType, ${COLLATION}) as xs:integer*`,
    "indexOf",
    { needs: ["context"], bounds: { min: 1, max: Number.MAX_SAFE_INTEGER } },
  ),
];
