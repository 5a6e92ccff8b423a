import { type Declaration, declare } from "./declare.js";

const TOTAL = { neverFails: true };
const ARRAY = "$array as array(*)";
const POSITION = "$position as xs:integer";

export const arrayFunctions: readonly Declaration[] = [
  declare(`array:size(${ARRAY}) as xs:integer`, "arraySize", TOTAL),
  declare(`array:get(${ARRAY}, ${POSITION}) as item()*`, "arrayGet"),
  declare(`array:put(${ARRAY}, ${POSITION}, $member as item()*) as array(*)`, "arrayPut"),
  declare(`array:append(${ARRAY}, $member as item()*) as array(*)`, "arrayAppend", TOTAL),
  declare(`array:subarray(${ARRAY}, $start as xs:integer) as array(*)`, "arraySubarray"),
  declare(`array:subarray(${ARRAY}, $start as xs:integer, $length as xs:integer) as array(*)`, "arraySubarray"),
  declare(`array:remove(${ARRAY}, $positions as xs:integer*) as array(*)`, "arrayRemove"),
  declare(`array:insert-before(${ARRAY}, ${POSITION}, $member as item()*) as array(*)`, "arrayInsertBefore"),
  declare(`array:head(${ARRAY}) as item()*`, "arrayHead"),
  declare(`array:tail(${ARRAY}) as array(*)`, "arrayTail"),
  declare(`array:reverse(${ARRAY}) as array(*)`, "arrayReverse", TOTAL),
  declare("array:join($arrays as array(*)*) as array(*)", "arrayJoin", TOTAL),
  declare("array:flatten($input as item()*) as item()*", "arrayFlatten"),
];
