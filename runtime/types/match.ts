import { typeOfAtomic } from "../atomic/atomic.js";
import { type AtomicTypeName, derivesFrom } from "../atomic/type-names.js";
import { type ArrayItem, type Callable, type Item, isAtomic, isCallable, isNode, type MapItem } from "../items/item.js";
import { isView, itemAt, type Sequence } from "../items/sequence.js";
import { matchesNode } from "../tree/node-test.js";
import {
  allowsEmpty,
  allowsMany,
  type FunctionSignature,
  type FunctionType,
  type ItemType,
  type MapType,
  type Occurrence,
  type SequenceType,
} from "./sequence-type.js";
import { acceptsAnything, isSameSequenceType, isSignatureSubtype, takesOne } from "./subtype.js";

// SequenceType matching: XQuery 3.1 §2.5.5.

export function matchesType(sequence: Sequence, type: SequenceType): boolean {
  if (!matchesOccurrence(sequence.length, type.occurrence)) return false;
  if (type.item.kind === "item") return true;
  if (!isView(sequence)) return allItemsMatch(sequence, type.item);
  const items: SequenceType = { item: type.item, occurrence: "*" };
  if (sequence.certificate !== undefined && isSameSequenceType(sequence.certificate.type, items)) return true;
  if (!allItemsMatch(sequence, type.item)) return false;
  sequence.certificate = { type: items, covers: (added) => allItemsMatch(added, type.item) };
  return true;
}

function allItemsMatch(sequence: Sequence, type: ItemType): boolean {
  for (let index = 0; index < sequence.length; index++) {
    if (!matchesItemType(itemAt(sequence, index), type)) return false;
  }
  return true;
}

export function matchesOccurrence(length: number, occurrence: Occurrence): boolean {
  if (length === 1) return occurrence !== "0";
  return length === 0 ? allowsEmpty(occurrence) : allowsMany(occurrence);
}

export function matchesItemType(item: Item, type: ItemType): boolean {
  switch (type.kind) {
    case "atomic":
      return isOfType(item, type.name);
    case "node":
      return isNode(item) && matchesNode(item.tree, item.handle, type);
    case "item":
      return true;
    case "none":
      return false;
    case "map":
      return typeof item === "object" && item.kind === "map" && matchesMap(item, type);
    case "array":
      return typeof item === "object" && item.kind === "array" && allMembersMatch(item, type.member);
    case "function":
      if (!isCallable(item) || !matchesCategory(item, type)) return false;
      return type.signature === undefined || matchesSignature(item, type.signature);
  }
}

export function isOfType(item: Item, type: AtomicTypeName): boolean {
  if (!isAtomic(item)) return false;
  const own = typeOfAtomic(item);
  return own === type || derivesFrom(own, type);
}

function matchesMap(map: MapItem, type: MapType): boolean {
  const { key, value } = type;
  if (key === "anyAtomicType" && acceptsAnything(value)) return true;
  const known = map.certificate?.type;
  if (known?.key === key && isSameSequenceType(known.value, value)) return true;
  if (key !== "anyAtomicType" && !map.keys().every((each) => derivesFrom(typeOfAtomic(each), key))) return false;
  if (!allValuesMatch(map, value)) return false;
  if ("certificate" in map) {
    map.certificate = { type, covers: (newKey, newValue) => isOfType(newKey, key) && matchesType(newValue, value) };
  }
  return true;
}

function allValuesMatch(map: MapItem, type: SequenceType): boolean {
  return acceptsAnything(type) || map.values().every((value) => matchesType(value, type));
}

function allMembersMatch(array: ArrayItem, type: SequenceType): boolean {
  if (acceptsAnything(type)) return true;
  if (array.certificate !== undefined && isSameSequenceType(array.certificate.type, type)) return true;
  for (let index = 0; index < array.size; index++) {
    if (!matchesType(array.member(index), type)) return false;
  }
  if ("certificate" in array) array.certificate = { type, covers: (member) => matchesType(member, type) };
  return true;
}

function matchesCategory(item: Callable, { updating }: FunctionType): boolean {
  return (
    updating === "allowed" || (updating === "required") === (item.kind === "function" && item.updating !== undefined)
  );
}

function matchesSignature(item: Callable, signature: FunctionSignature): boolean {
  const { result } = signature;
  switch (item.kind) {
    case "function":
      return isSignatureSubtype(item.signature, signature);
    case "map":
      return takesOne(signature, "anyAtomicType") && allowsEmpty(result.occurrence) && allValuesMatch(item, result);
    case "array":
      return takesOne(signature, "integer") && allMembersMatch(item, result);
  }
}
