import { type Declaration, declare } from "./declare.js";

export const diagnosticFunctions: readonly Declaration[] = [
  declare(
    `fn:error($code as xs:QName? := (), $description as xs:string := "the query called error()", $value as item()* := ()) as none`,
    "raiseError",
    { hasEffects: true, typeRule: "never" },
  ),
  declare(`fn:trace($input as item()*, $label as xs:string := "") as item()*`, "trace", {
    needs: ["context"],
    hasOrderedEffect: true,
    keepsItemsOf: 0,
    typeRule: "same",
    reads: "subtrees",
  }),
];
