import type { AtomicTypeName } from "../../../runtime/atomic/type-names.js";
import type { NodeKind } from "../../../runtime/tree/tree.js";
import type { ItemType, NodeType, Occurrence, SequenceType } from "../../../runtime/types/sequence-type.js";
import type { IntegerBounds, StaticType } from "../static-type.js";

export const ANY_ITEM: ItemType = { kind: "item" };
const NO_ITEM: ItemType = { kind: "none" };
export const ANY_NODE: NodeType = { kind: "node" };
export const ANY_FUNCTION: ItemType = { kind: "function" };
/** `function(*)` leaves out updating functions. */
export const FUNCTION_OF_ANY_CATEGORY: ItemType = { kind: "function", updating: "allowed" };
const INTEGER_ITEM: ItemType = { kind: "atomic", name: "integer" };

export const ANY_TYPE: StaticType = { item: ANY_ITEM, occurrence: "*" };
export const ONE_ITEM: StaticType = { item: ANY_ITEM, occurrence: "" };
export const ONE_NODE: StaticType = { item: ANY_NODE, occurrence: "" };
export const EMPTY_TYPE: StaticType = { item: NO_ITEM, occurrence: "0" };
/** Of an expression that gives no value, since it always raises an error. */
export const NEVER_TYPE: StaticType = { item: NO_ITEM, occurrence: "" };

const TYPES_WITHOUT_SUBTYPES: ReadonlySet<AtomicTypeName> = new Set<AtomicTypeName>([
  "untypedAtomic",
  "anyURI",
  "boolean",
  "double",
  "float",
  "yearMonthDuration",
  "dayTimeDuration",
  "date",
  "time",
  "QName",
]);

/** The type, or any of its subtypes. */
export function atomicType(name: AtomicTypeName, occurrence: Occurrence = ""): StaticType {
  if (TYPES_WITHOUT_SUBTYPES.has(name)) return exactType(name, occurrence);
  return occurrence === "0" ? EMPTY_TYPE : { item: { kind: "atomic", name }, occurrence };
}

export function exactType(name: AtomicTypeName, occurrence: Occurrence = ""): StaticType {
  return occurrence === "0" ? EMPTY_TYPE : { item: { kind: "atomic", name }, occurrence, exact: true };
}

/** An exact xs:integer. */
export function integerType(bounds: IntegerBounds | undefined, occurrence: Occurrence = ""): StaticType {
  return occurrence === "0" ? EMPTY_TYPE : { item: INTEGER_ITEM, occurrence, exact: true, bounds };
}

export function nodeType(nodeKind: NodeKind, occurrence: Occurrence = ""): StaticType {
  return { item: { kind: "node", nodeKind }, occurrence };
}

/** What is known of a value that matches a declared type. */
export function staticTypeOf(type: SequenceType): StaticType {
  if (type.occurrence === "0") return EMPTY_TYPE;
  return type.item.kind === "atomic" ? atomicType(type.item.name, type.occurrence) : type;
}

/** The same items, in another number. */
export function withOccurrence(type: StaticType, occurrence: Occurrence): StaticType {
  if (type.occurrence === occurrence) return type;
  return occurrence === "0" ? EMPTY_TYPE : { ...type, occurrence };
}

export const BOOLEAN_TYPE = exactType("boolean");
export const STRING_TYPE = exactType("string");

/** No loop counts this far: it would take weeks at a nanosecond a turn. It leaves room to add without overflow. */
export const MAX_POSITION = 2 ** 51;

export const POSITION_TYPE = integerType({ min: 1, max: MAX_POSITION });
/** A range is not stored, so its size is known without counting, and may be any safe integer. */
export const SIZE_TYPE = integerType({ min: 1, max: Number.MAX_SAFE_INTEGER });
