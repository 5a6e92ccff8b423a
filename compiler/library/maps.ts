import type { Traits } from "./declare.js";
import { type Declaration, declare } from "./declare.js";
import { A_LENGTH } from "./traits.js";

const PARTIAL: Traits = { reads: "nothing" };
const TOTAL: Traits = { ...PARTIAL, neverFails: true };
const MAP = "$map as map(*)";
const KEY = "$key as xs:anyAtomicType";

export const mapFunctions: readonly Declaration[] = [
  declare(`map:size(${MAP}) as xs:integer`, "mapSize", { ...TOTAL, bounds: A_LENGTH }),
  declare(`map:keys(${MAP}) as xs:anyAtomicType*`, "mapKeys", { ...TOTAL, typeRule: "keys" }),
  declare(`map:contains(${MAP}, ${KEY}) as xs:boolean`, "mapContains", TOTAL),
  declare(`map:get(${MAP}, ${KEY}) as item()*`, "mapGet", { ...TOTAL, typeRule: "valueOfMap" }),
  declare(`map:put(${MAP}, ${KEY}, $value as item()*) as map(*)`, "mapPut", { ...TOTAL, typeRule: "put" }),
  declare(`map:entry(${KEY}, $value as item()*) as map(*)`, "mapEntry", { ...TOTAL, typeRule: "entry" }),
  declare(`map:remove(${MAP}, $keys as xs:anyAtomicType*) as map(*)`, "mapRemove", {
    ...TOTAL,
    typeRule: "sameEntries",
  }),
  declare("map:merge($maps as map(*)*) as map(*)", "mapMerge", TOTAL),
  declare("map:merge($maps as map(*)*, $options as map(*)) as map(*)", "mapMerge", { ...PARTIAL, atomizes: 1 }),
  declare(`map:find($input as item()*, ${KEY}) as array(*)`, "mapFind", PARTIAL),
  declare(`map:for-each(${MAP}, $action as function(xs:anyAtomicType, item()*) as item()*) as item()*`, "mapForEach", {
    hasEffects: true,
  }),
];
