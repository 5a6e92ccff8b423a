import type { Traits } from "./declare.js";
import { type Declaration, declare } from "./declare.js";

const TOTAL: Traits = { neverFails: true, reads: "nothing" };
const SELECTS: Traits = { keepsItemsOf: 0, reads: "nothing" };
const TOTAL_SELECTS: Traits = { ...TOTAL, ...SELECTS };

export const sequenceFunctions: readonly Declaration[] = [
  declare("fn:true() as xs:boolean", "alwaysTrue", { ...TOTAL, isCheap: true }),
  declare("fn:false() as xs:boolean", "alwaysFalse", { ...TOTAL, isCheap: true }),
  declare("fn:boolean($input as item()*) as xs:boolean", "effectiveBoolean", { reads: "nothing" }),
  declare("fn:not($input as item()*) as xs:boolean", "not", { isCheap: true, reads: "nothing" }),
  declare("fn:data($input as item()* := .) as xs:anyAtomicType*", "atomizeSequence", { typeRule: "atomized" }),
  declare("fn:count($input as item()*) as xs:integer", "count", {
    ...TOTAL,
    typeRule: "count",
    isCheap: true,
    aggregate: "count",
    ignores: "order",
  }),
  declare("fn:exists($input as item()*) as xs:boolean", "exists", {
    ...TOTAL,
    isCheap: true,
    aggregate: "exists",
    ignores: "order and repeats",
  }),
  declare("fn:empty($input as item()*) as xs:boolean", "empty", {
    ...TOTAL,
    isCheap: true,
    aggregate: "empty",
    ignores: "order and repeats",
  }),
  declare("fn:head($input as item()*) as item()?", "firstItem", { ...TOTAL_SELECTS, typeRule: "first" }),
  declare("fn:tail($input as item()*) as item()*", "tail", { ...TOTAL_SELECTS, keepsOrder: true }),
  declare("fn:reverse($input as item()*) as item()*", "reverseSequence", { ...TOTAL_SELECTS, typeRule: "same" }),
  declare("fn:unordered($input as item()*) as item()*", "unordered", {
    ...TOTAL_SELECTS,
    typeRule: "same",
    ignores: "order",
  }),
  declare("fn:subsequence($input as item()*, $start as xs:double) as item()*", "subsequenceFrom", {
    ...TOTAL_SELECTS,
    typeRule: "some",
    keepsOrder: true,
  }),
  declare("fn:subsequence($input as item()*, $start as xs:double, $length as xs:double) as item()*", "subsequence", {
    ...TOTAL_SELECTS,
    typeRule: "some",
    keepsOrder: true,
  }),
  declare(
    "fn:insert-before($input as item()*, $position as xs:integer, $insert as item()*) as item()*",
    "insertBefore",
    { typeRule: "inserted", reads: "nothing" },
  ),
  declare("fn:remove($input as item()*, $position as xs:integer) as item()*", "removeAt", {
    ...SELECTS,
    typeRule: "some",
    keepsOrder: true,
  }),
  declare("fn:zero-or-one($input as item()*) as item()?", "zeroOrOne", { ...SELECTS, typeRule: "zeroOrOne" }),
  declare("fn:one-or-more($input as item()*) as item()+", "oneOrMore", {
    ...SELECTS,
    typeRule: "oneOrMore",
    keepsOrder: true,
  }),
  declare("fn:exactly-one($input as item()*) as item()", "exactlyOne", { ...SELECTS, typeRule: "exactlyOne" }),
];
