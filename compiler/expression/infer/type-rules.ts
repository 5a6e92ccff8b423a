import { ATTRIBUTE, ELEMENT } from "../../../runtime/tree/tree.js";
import { allowsEmpty, type Occurrence } from "../../../runtime/types/sequence-type.js";
import { atomizedType } from "../lattice/atomized.js";
import { magnitudeOf } from "../lattice/bounds.js";
import { atMostOne, orEmpty } from "../lattice/occurrence.js";
import { atomicNameOf, hasNoItems, isAtMostOne, isAtomicOf, isNonEmpty, mayBeAtomicOf } from "../lattice/predicates.js";
import {
  ANY_TYPE,
  atomicType,
  exactType,
  integerType,
  MAX_POSITION,
  NEVER_TYPE,
  withOccurrence,
} from "../lattice/types.js";
import { concatenateTypes, uniteTypes } from "../lattice/union.js";
import type { StaticType } from "../static-type.js";
import { convertedType } from "./conversions.js";
import { arrayOf, contentOf, dynamicCallType, mapOf } from "./functions.js";
import { primitiveNumericType } from "./operators.js";

/** A sharper result than the declared one, from the arguments' types; `undefined` where they tell nothing. */
export type Refinement = (args: readonly StaticType[], declared: StaticType) => StaticType | undefined;

/** For a function that gives the empty sequence only for an empty first argument. */
function presence(input: StaticType): Occurrence {
  return isNonEmpty(input) ? "" : "?";
}

const oneForOne: Refinement = ([input], declared) => withOccurrence(declared, presence(input));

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

/** A built-in function's signature names one of these as its `typeRule`. */
export const TYPE_RULES = {
  never: () => NEVER_TYPE,
  oneForOne,
  atomized: ([input]) => atomizedType(input),
  nodeName,

  absolute,
  rounded,
  count,
  sum,
  average,
  extreme,

  same,
  some,
  first: ([input]) => withOccurrence(input, atMostOne(input.occurrence)),
  zeroOrOne: ([input]) => withOccurrence(input, presence(input)),
  exactlyOne: ([input]) => withOccurrence(input, ""),
  oneOrMore: ([input]) => withOccurrence(input, isAtMostOne(input) ? "" : "+"),
  inserted: ([target, , inserts]) => concatenateTypes(target, inserts),

  entry: ([key, value]) => mapOf(key, value),
  put,
  valueOfMap: ([map]) => (map.item.kind === "map" ? dynamicCallType(map) : undefined),
  sameEntries: ([map]) => (map.item.kind === "map" ? withOccurrence(map, "") : undefined),
  keys: ([{ item }]) => (item.kind === "map" && item.key !== "error" ? atomicType(item.key, "*") : undefined),

  member: ([array]) => membersOf(array),
  sameMembers,
  withLastArgument,
} satisfies Record<string, Refinement>;

export type TypeRule = keyof typeof TYPE_RULES;
