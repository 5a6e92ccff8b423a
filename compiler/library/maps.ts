import { type Declaration, declare } from "./declare.js";

const TOTAL = { neverFails: true };
const MAP = "$map as map(*)";
const KEY = "$key as xs:anyAtomicType";

export const mapFunctions: readonly Declaration[] = [
  declare(`map:size(${MAP}) as xs:integer`, "mapSize", TOTAL),
  declare(`map:keys(${MAP}) as xs:anyAtomicType*`, "mapKeys", TOTAL),
  declare(`map:contains(${MAP}, ${KEY}) as xs:boolean`, "mapContains", TOTAL),
  declare(`map:get(${MAP}, ${KEY}) as item()*`, "mapGet", TOTAL),
  declare(`map:put(${MAP}, ${KEY}, $value as item()*) as map(*)`, "mapPut", TOTAL),
  declare(`map:entry(${KEY}, $value as item()*) as map(*)`, "mapEntry", TOTAL),
  declare(`map:remove(${MAP}, $keys as xs:anyAtomicType*) as map(*)`, "mapRemove", TOTAL),
  declare("map:merge($maps as map(*)*) as map(*)", "mapMerge", TOTAL),
  declare("map:merge($maps as map(*)*, $options as map(*)) as map(*)", "mapMerge"),
  declare(`map:find($input as item()*, ${KEY}) as array(*)`, "mapFind"),
  declare(`map:for-each(${MAP}, $action as function(xs:anyAtomicType, item()*) as item()*) as item()*`, "mapForEach", {
    hasEffects: true,
  }),
];
