import { type Declaration, declare, type Traits } from "./declare.js";

const CALLS: Traits = { hasEffects: true };
const INPUT = "$input as item()*";
const ARRAY = "$array as array(*)";
const ZERO = "$zero as item()*";
const COLLATION = "$collation as xs:string? := fn:default-collation()";
const ON_TWO_MEMBERS = "function(item()*, item()*) as item()*";

export const higherOrderFunctions: readonly Declaration[] = [
  declare("fn:function-name($function as function(*)) as xs:QName?", "functionName", {
    neverFails: true,
    reads: "nothing",
  }),
  declare("fn:function-arity($function as function(*)) as xs:integer", "arityOf", {
    neverFails: true,
    reads: "nothing",
  }),
  declare("fn:apply($function as function(*), $arguments as array(*)) as item()*", "apply", CALLS),
  declare(`fn:for-each(${INPUT}, $action as function(item()) as item()*) as item()*`, "forEach", CALLS),
  declare(`fn:filter(${INPUT}, $predicate as function(item()) as xs:boolean) as item()*`, "filter", {
    hasEffects: true,
    keepsItemsOf: 0,
    typeRule: "some",
    keepsOrder: true,
  }),
  declare(
    `fn:fold-left(${INPUT}, ${ZERO}, $step as function(item()*, item()) as item()*) as item()*`,
    "foldLeft",
    CALLS,
  ),
  declare(
    `fn:fold-right(${INPUT}, ${ZERO}, $step as function(item(), item()*) as item()*) as item()*`,
    "foldRight",
    CALLS,
  ),
  declare(
    "fn:for-each-pair($left as item()*, $right as item()*, $action as function(item(), item()) as item()*) as item()*",
    "forEachPair",
    CALLS,
  ),
  declare(`fn:sort(${INPUT}, ${COLLATION}) as item()*`, "sort", {
    needs: ["context"],
    keepsItemsOf: 0,
    typeRule: "same",
    reads: "nothing",
    atomizes: 0,
  }),
  declare(
    `fn:sort(${INPUT}, $collation as xs:string?, $key as function(item()) as xs:anyAtomicType*) as item()*`,
    "sort",
    { needs: ["context"], hasEffects: true, keepsItemsOf: 0, typeRule: "same" },
  ),
  declare(
    "fn:random-number-generator($seed as xs:anyAtomicType? := ()) as map(xs:string, item())",
    "randomNumberGenerator",
    { needs: ["context"], neverFails: true },
  ),
  declare(`array:for-each(${ARRAY}, $action as function(item()*) as item()*) as array(*)`, "arrayForEach", CALLS),
  declare(`array:filter(${ARRAY}, $predicate as function(item()*) as xs:boolean) as array(*)`, "arrayFilter", {
    ...CALLS,
    typeRule: "sameMembers",
  }),
  declare(`array:fold-left(${ARRAY}, ${ZERO}, $step as ${ON_TWO_MEMBERS}) as item()*`, "arrayFoldLeft", CALLS),
  declare(`array:fold-right(${ARRAY}, ${ZERO}, $step as ${ON_TWO_MEMBERS}) as item()*`, "arrayFoldRight", CALLS),
  declare(
    `array:for-each-pair($left as array(*), $right as array(*), $action as ${ON_TWO_MEMBERS}) as array(*)`,
    "arrayForEachPair",
    CALLS,
  ),
  declare(`array:sort(${ARRAY}, ${COLLATION}) as array(*)`, "arraySort", {
    needs: ["context"],
    typeRule: "sameMembers",
    reads: "nothing",
    atomizes: 0,
  }),
  declare(
    `array:sort(${ARRAY}, $collation as xs:string?, $key as function(item()*) as xs:anyAtomicType*) as array(*)`,
    "arraySort",
    { needs: ["context"], hasEffects: true, typeRule: "sameMembers" },
  ),
];
