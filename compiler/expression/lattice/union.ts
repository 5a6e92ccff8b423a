import { type AtomicTypeName, baseTypeOf, derivesFrom } from "../../../runtime/atomic/type-names.js";
import type { ItemType, NodeType, Occurrence } from "../../../runtime/types/sequence-type.js";
import { isItemSubtype } from "../../../runtime/types/subtype.js";
import type { StaticType } from "../static-type.js";
import { addOccurrences, uniteOccurrences } from "./occurrence.js";
import {
  ANY_FUNCTION,
  ANY_ITEM,
  exactType,
  FUNCTION_OF_ANY_CATEGORY,
  integerType,
  NEVER_TYPE,
  withOccurrence,
} from "./types.js";

/** Of one value or the other. */
export function uniteTypes(left: StaticType, right: StaticType): StaticType {
  return combine(left, right, uniteOccurrences(left.occurrence, right.occurrence));
}

export function uniteAll(types: readonly StaticType[]): StaticType {
  return types.length === 0 ? NEVER_TYPE : types.reduce(uniteTypes);
}

/** Of one value followed by the other. */
export function concatenateTypes(left: StaticType, right: StaticType): StaticType {
  return combine(left, right, addOccurrences(left.occurrence, right.occurrence));
}

function combine(left: StaticType, right: StaticType, occurrence: Occurrence): StaticType {
  if (left === right || right.item.kind === "none") return withOccurrence(left, occurrence);
  if (left.item.kind === "none") return withOccurrence(right, occurrence);
  if (left.bounds !== undefined && right.bounds !== undefined) {
    const min = Math.min(left.bounds.min, right.bounds.min);
    const max = Math.max(left.bounds.max, right.bounds.max);
    return integerType({ min, max }, occurrence);
  }
  if (left.exact && right.exact && left.item.kind === "atomic" && right.item.kind === "atomic") {
    if (left.item.name === right.item.name) return exactType(left.item.name, occurrence);
  }
  return { item: uniteItemTypes(left.item, right.item), occurrence };
}

function uniteItemTypes(left: ItemType, right: ItemType): ItemType {
  if (left.kind === "atomic" && right.kind === "atomic") {
    return { kind: "atomic", name: commonBase(left.name, right.name) };
  }
  if (left.kind === "node" && right.kind === "node") return uniteNodeTypes(left, right);
  if (left.kind === "map" && right.kind === "map") {
    return { kind: "map", key: commonBase(left.key, right.key), value: uniteTypes(left.value, right.value) };
  }
  if (left.kind === "array" && right.kind === "array") {
    return { kind: "array", member: uniteTypes(left.member, right.member) };
  }
  if (!isCallableType(left) || !isCallableType(right)) return ANY_ITEM;
  if (isItemSubtype(left, right)) return right;
  if (isItemSubtype(right, left)) return left;
  return isItemSubtype(left, ANY_FUNCTION) && isItemSubtype(right, ANY_FUNCTION)
    ? ANY_FUNCTION
    : FUNCTION_OF_ANY_CATEGORY;
}

export function isCallableType(type: ItemType): boolean {
  return type.kind === "function" || type.kind === "map" || type.kind === "array";
}

/** xs:error has no values, so it stands for the keys of an empty map. */
function commonBase(left: AtomicTypeName, right: AtomicTypeName): AtomicTypeName {
  if (left === "error") return right;
  if (right === "error") return left;
  let base: AtomicTypeName = left;
  while (!derivesFrom(right, base)) base = baseTypeOf(base) ?? "anyAtomicType";
  return base;
}

function uniteNodeTypes(left: NodeType, right: NodeType): NodeType {
  if (isItemSubtype(left, right)) return right;
  if (isItemSubtype(right, left)) return left;
  return left.nodeKind === right.nodeKind ? { kind: "node", nodeKind: left.nodeKind } : { kind: "node" };
}
