import type { Traits } from "./declare.js";
import { type Declaration, declare } from "./declare.js";
import { A_LENGTH } from "./traits.js";

const PARTIAL: Traits = { reads: "nothing" };
const TOTAL: Traits = { ...PARTIAL, neverFails: true };
const ARRAY = "$array as array(*)";
const POSITION = "$position as xs:integer";

export const arrayFunctions: readonly Declaration[] = [
  declare(`array:size(${ARRAY}) as xs:integer`, "arraySize", { ...TOTAL, bounds: A_LENGTH }),
  declare(`array:get(${ARRAY}, ${POSITION}) as item()*`, "arrayGet", { ...PARTIAL, typeRule: "member" }),
  declare(`array:put(${ARRAY}, ${POSITION}, $member as item()*) as array(*)`, "arrayPut", {
    ...PARTIAL,
    typeRule: "withLastArgument",
  }),
  declare(`array:append(${ARRAY}, $member as item()*) as array(*)`, "arrayAppend", {
    ...TOTAL,
    typeRule: "withLastArgument",
  }),
  declare(`array:subarray(${ARRAY}, $start as xs:integer) as array(*)`, "arraySubarray", {
    ...PARTIAL,
    typeRule: "sameMembers",
  }),
  declare(`array:subarray(${ARRAY}, $start as xs:integer, $length as xs:integer) as array(*)`, "arraySubarray", {
    ...PARTIAL,
    typeRule: "sameMembers",
  }),
  declare(`array:remove(${ARRAY}, $positions as xs:integer*) as array(*)`, "arrayRemove", {
    ...PARTIAL,
    typeRule: "sameMembers",
  }),
  declare(`array:insert-before(${ARRAY}, ${POSITION}, $member as item()*) as array(*)`, "arrayInsertBefore", {
    ...PARTIAL,
    typeRule: "withLastArgument",
  }),
  declare(`array:head(${ARRAY}) as item()*`, "arrayHead", { ...PARTIAL, typeRule: "member" }),
  declare(`array:tail(${ARRAY}) as array(*)`, "arrayTail", { ...PARTIAL, typeRule: "sameMembers" }),
  declare(`array:reverse(${ARRAY}) as array(*)`, "arrayReverse", { ...TOTAL, typeRule: "sameMembers" }),
  declare("array:join($arrays as array(*)*) as array(*)", "arrayJoin", TOTAL),
  declare("array:flatten($input as item()*) as item()*", "arrayFlatten", PARTIAL),
];
