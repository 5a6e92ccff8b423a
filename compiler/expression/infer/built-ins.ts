import { ATTRIBUTE, ELEMENT } from "../../../runtime/tree/tree.js";
import { allowsEmpty, type Occurrence } from "../../../runtime/types/sequence-type.js";
import type { BuiltIn } from "../../library/declare.js";
import { atomizedType } from "../lattice/atomized.js";
import { magnitudeOf } from "../lattice/bounds.js";
import { intersectTypes } from "../lattice/intersection.js";
import { atMostOne, orEmpty } from "../lattice/occurrence.js";
import {
  alwaysFails,
  atomicNameOf,
  hasNoItems,
  isAtMostOne,
  isAtomicOf,
  isNonEmpty,
  mayBeAtomicOf,
} from "../lattice/predicates.js";
import {
  ANY_TYPE,
  atomicType,
  exactType,
  integerType,
  MAX_POSITION,
  NEVER_TYPE,
  staticTypeOf,
  withOccurrence,
} from "../lattice/types.js";
import { concatenateTypes, uniteTypes } from "../lattice/union.js";
import type { BuiltInCall } from "../shapes/functions.js";
import type { StaticType } from "../static-type.js";
import { convertedType } from "./conversions.js";
import { arrayOf, contentOf, dynamicCallType, mapOf } from "./functions.js";
import { primitiveNumericType } from "./operators.js";

/** A sharper result than the declared one, from the arguments' types; `undefined` where they tell nothing. */
type Refinement = (args: readonly StaticType[], declared: StaticType) => StaticType | undefined;

export function builtInCallType({ callee, args }: BuiltInCall): StaticType {
  if (callee.keepsItemsOf === undefined && args.length > 0 && alwaysFails(args[0].type)) return NEVER_TYPE;
  const declared = declaredResultOf(callee);
  const refined = REFINEMENTS.get(callee.id)?.(
    args.map((argument) => argument.type),
    declared,
  );
  if (refined !== undefined) return refined;
  if (callee.keepsItemsOf === undefined) return declared;
  const kept = args[callee.keepsItemsOf].type;
  return intersectTypes(withOccurrence(kept, "*"), declared);
}

/** A helper returns strings and integers bare, and so without the label of a subtype. */
function declaredResultOf({ result }: BuiltIn): StaticType {
  const { item } = result;
  const isBare = item.kind === "atomic" && (item.name === "string" || item.name === "integer");
  return isBare ? exactType(item.name, result.occurrence) : staticTypeOf(result);
}

const MAX_STORED_LENGTH = 2 ** 32;
const MAX_CODE_POINT = 0x10ffff;

function between(min: number, max: number): Refinement {
  return (_, declared) => integerType({ min, max }, declared.occurrence);
}

/** For a function that gives the empty sequence only for an empty first argument. */
function presence(input: StaticType): Occurrence {
  return isNonEmpty(input) ? "" : "?";
}

const oneForOne: Refinement = ([input], declared) => withOccurrence(declared, presence(input));

function component(min: number, max: number): Refinement {
  return ([input]) => integerType({ min, max }, presence(input));
}

const same: Refinement = ([input]) => input;

const some: Refinement = ([input]) => withOccurrence(input, orEmpty(input.occurrence));

const rounded: Refinement = (args) => {
  const [input] = args;
  // A negative precision rounds an integer away from its bounds.
  const keepsValue = args.length === 1 || (args[1].bounds !== undefined && args[1].bounds.min >= 0);
  return input.bounds !== undefined && keepsValue ? input : primitiveNumericType(input, presence(input));
};

const absolute: Refinement = ([input]) => {
  if (input.bounds === undefined) return primitiveNumericType(input, presence(input));
  return integerType({ min: 0, max: magnitudeOf(input.bounds) }, presence(input));
};

const count: Refinement = ([input]) => {
  // Only a range has a length that was never counted up to.
  const longest = mayBeAtomicOf(input, "integer") ? Number.MAX_SAFE_INTEGER : MAX_POSITION;
  return integerType({ min: isNonEmpty(input) ? 1 : 0, max: isAtMostOne(input) ? 1 : longest });
};

/** The values that an aggregate function works on: untyped ones count as doubles. */
function aggregated(input: StaticType): StaticType {
  return convertedType(atomizedType(input), "double", false);
}

/** Of one of the numbers, or of their total. A lone value comes back as it is, label and all. */
function numericAggregate(values: StaticType): StaticType | undefined {
  if (!isAtomicOf(values, "numeric")) return undefined;
  if (hasNoItems(values)) return NEVER_TYPE;
  const mayHaveLabel = isAtomicOf(values, "integer") && !(values.exact && atomicNameOf(values) === "integer");
  return mayHaveLabel ? atomicType("integer") : primitiveNumericType(values, "");
}

const sum: Refinement = ([input, zero = integerType({ min: 0, max: 0 })]) => {
  const values = aggregated(input);
  const total = numericAggregate(values);
  return total !== undefined && allowsEmpty(values.occurrence) ? uniteTypes(total, zero) : total;
};

const average: Refinement = ([input]) => {
  const values = aggregated(input);
  const type = isAtomicOf(values, "decimal") ? atomicType("decimal") : numericAggregate(values);
  return type && withOccurrence(type, presence(values));
};

const extreme: Refinement = ([input], declared) => {
  const values = aggregated(input);
  const type = values.exact ? values : (numericAggregate(values) ?? declared);
  return withOccurrence(type, presence(values));
};

const nodeName: Refinement = ([input]) => {
  const nodeKind = input.item.kind === "node" ? input.item.nodeKind : undefined;
  return nodeKind === ELEMENT || nodeKind === ATTRIBUTE ? exactType("QName", presence(input)) : undefined;
};

const put: Refinement = ([{ item }, key, value]) => {
  if (item.kind !== "map") return undefined;
  return uniteTypes({ item, occurrence: "" }, mapOf(key, value));
};

function membersOf({ item }: StaticType): StaticType {
  return item.kind === "array" ? contentOf(item) : ANY_TYPE;
}

const sameMembers: Refinement = ([array]) => arrayOf(membersOf(array));

const withLastArgument: Refinement = (args) => arrayOf(uniteTypes(membersOf(args[0]), args[args.length - 1]));

const REFINEMENTS = new Map<string, Refinement>([
  ["error", () => NEVER_TYPE],
  ["data", ([input]) => atomizedType(input)],
  ["count", count],
  ["string-length", between(0, MAX_STORED_LENGTH)],
  ["string-to-codepoints", between(0, MAX_CODE_POINT)],
  ["index-of", between(1, Number.MAX_SAFE_INTEGER)],
  ["compare", between(-1, 1)],
  ["month-from-date", component(1, 12)],
  ["month-from-dateTime", component(1, 12)],
  ["day-from-date", component(1, 31)],
  ["day-from-dateTime", component(1, 31)],
  ["hours-from-time", component(0, 23)],
  ["hours-from-dateTime", component(0, 23)],
  ["minutes-from-time", component(0, 59)],
  ["minutes-from-dateTime", component(0, 59)],
  ["year-from-date", oneForOne],
  ["year-from-dateTime", oneForOne],
  ["node-name", nodeName],
  ["root", oneForOne],
  ["doc", oneForOne],

  ["abs", absolute],
  ["ceiling", rounded],
  ["floor", rounded],
  ["round", rounded],
  ["round-half-to-even", rounded],
  ...["sqrt", "exp", "exp10", "log", "log10", "pow", "sin", "cos", "tan", "asin", "acos", "atan"].map(
    (name): [string, Refinement] => [`math:${name}`, oneForOne],
  ),
  ["sum", sum],
  ["avg", average],
  ["min", extreme],
  ["max", extreme],

  ["head", ([input]) => withOccurrence(input, atMostOne(input.occurrence))],
  ["zero-or-one", ([input]) => withOccurrence(input, presence(input))],
  ["exactly-one", ([input]) => withOccurrence(input, "")],
  ["one-or-more", ([input]) => withOccurrence(input, isAtMostOne(input) ? "" : "+")],
  ["reverse", same],
  ["unordered", same],
  ["sort", same],
  ["trace", same],
  ["distinct-values", ([input]) => atomizedType(input)],
  ["subsequence", some],
  ["remove", some],
  ["filter", some],
  ["insert-before", ([target, , inserts]) => concatenateTypes(target, inserts)],

  ["map:size", between(0, MAX_STORED_LENGTH)],
  ["map:entry", ([key, value]) => mapOf(key, value)],
  ["map:put", put],
  ["map:get", ([map]) => (map.item.kind === "map" ? dynamicCallType(map) : undefined)],
  ["map:remove", ([map]) => (map.item.kind === "map" ? withOccurrence(map, "") : undefined)],
  ["map:keys", ([{ item }]) => (item.kind === "map" && item.key !== "error" ? atomicType(item.key, "*") : undefined)],

  ["array:size", between(0, MAX_STORED_LENGTH)],
  ["array:get", ([array]) => membersOf(array)],
  ["array:head", ([array]) => membersOf(array)],
  ["array:tail", sameMembers],
  ["array:subarray", sameMembers],
  ["array:remove", sameMembers],
  ["array:reverse", sameMembers],
  ["array:filter", sameMembers],
  ["array:sort", sameMembers],
  ["array:append", withLastArgument],
  ["array:put", withLastArgument],
  ["array:insert-before", withLastArgument],
]);
