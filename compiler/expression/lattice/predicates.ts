import { type AtomicTypeName, derivesFrom } from "../../../runtime/atomic/type-names.js";
import { allowsEmpty, allowsMany, type SequenceType } from "../../../runtime/types/sequence-type.js";
import type { StaticType } from "../static-type.js";

// A type describes the value if there is one. It never says that the evaluation, which may fail, can be left out.
// What holds of "every item" holds of a type that has no items.

export function isSingle(type: SequenceType): boolean {
  return type.occurrence === "";
}

export function isAtMostOne(type: SequenceType): boolean {
  return !allowsMany(type.occurrence);
}

export function isNonEmpty(type: SequenceType): boolean {
  return !allowsEmpty(type.occurrence);
}

/** The value is empty, or an error. */
export function hasNoItems(type: SequenceType): boolean {
  return type.item.kind === "none";
}

export function alwaysFails(type: SequenceType): boolean {
  return hasNoItems(type) && isNonEmpty(type);
}

/** Every item is of the atomic type, or of a subtype. */
export function isAtomicOf({ item }: SequenceType, name: AtomicTypeName): boolean {
  return item.kind === "none" || (item.kind === "atomic" && derivesFrom(item.name, name));
}

/** Some item may be of the atomic type. */
export function mayBeAtomicOf(type: StaticType, name: AtomicTypeName): boolean {
  const { item } = type;
  if (item.kind !== "atomic") return item.kind === "item";
  return derivesFrom(item.name, name) || (type.exact !== true && derivesFrom(name, item.name));
}

export function isAtomized(type: SequenceType): boolean {
  return type.item.kind === "atomic" || type.item.kind === "none";
}

/** Every item is a string, a URI or an untyped value. */
export function isStringLike(type: SequenceType): boolean {
  return isAtomicOf(type, "string") || isAtomicOf(type, "untypedAtomic") || isAtomicOf(type, "anyURI");
}

export function isSingleBoolean(type: SequenceType): boolean {
  return isSingle(type) && isAtomicOf(type, "boolean");
}

export function isNodes(type: SequenceType): boolean {
  return type.item.kind === "node" || type.item.kind === "none";
}

export function mayBeNodes(type: SequenceType): boolean {
  return type.item.kind === "node" || type.item.kind === "item";
}

/** The atomic type that all items have, if they are known to be atomic. */
export function atomicNameOf(type: SequenceType): AtomicTypeName | undefined {
  return type.item.kind === "atomic" ? type.item.name : undefined;
}
