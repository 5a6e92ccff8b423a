import { type Declaration, declare } from "./declare.js";

const COLLATION = "$collation as xs:string := fn:default-collation()";

export const aggregateFunctions: readonly Declaration[] = [
  declare("fn:sum($values as xs:anyAtomicType*, $zero as xs:anyAtomicType? := 0) as xs:anyAtomicType?", "sum", {
    typeRule: "sum",
    aggregate: "sum",
  }),
  declare("fn:avg($values as xs:anyAtomicType*) as xs:anyAtomicType?", "average", {
    typeRule: "average",
    aggregate: "avg",
  }),
  declare(`fn:min($values as xs:anyAtomicType*, ${COLLATION}) as xs:anyAtomicType?`, "minimum", {
    needs: ["context"],
    typeRule: "extreme",
    aggregate: "min",
  }),
  declare(`fn:max($values as xs:anyAtomicType*, ${COLLATION}) as xs:anyAtomicType?`, "maximum", {
    needs: ["context"],
    typeRule: "extreme",
    aggregate: "max",
  }),
];
