import { typeOfAtomic } from "../atomic/atomic.js";
import { derivesFrom } from "../atomic/type-names.js";
import type { ArrayItem, Item, MapItem } from "../items/item.js";
import { itemAt, type Sequence, toSequence } from "../items/sequence.js";
import { matchesItemType, matchesOccurrence, matchesType } from "./match.js";
import type { ItemType, MapType, SequenceType } from "./sequence-type.js";
import { describeValue, failMismatch } from "./type-error.js";

/** As `failType`, but goes into an array or a map to name the member or the entry that does not fit. */
export function failContainerType(code: string, role: string, required: SequenceType, actual: Item | Sequence): never {
  return failMismatch(code, role, required, describeMisfit(toSequence(actual), required));
}

function describeMisfit(value: Sequence, { item: type, occurrence }: SequenceType): string {
  if (!matchesOccurrence(value.length, occurrence)) return describeValue(value);
  for (let index = 0; index < value.length; index++) {
    const item = itemAt(value, index);
    if (!matchesItemType(item, type)) return describeItem(item, type);
  }
  return describeValue(value);
}

function describeItem(item: Item, type: ItemType): string {
  if (typeof item === "object" && item.kind === "array" && type.kind === "array")
    return describeArray(item, type.member);
  if (typeof item === "object" && item.kind === "map" && type.kind === "map") return describeMap(item, type);
  return describeValue([item]);
}

function describeArray(array: ArrayItem, type: SequenceType): string {
  for (let index = 0; index < array.size; index++) {
    const member = array.member(index);
    if (!matchesType(member, type)) return `an array whose member ${index + 1} is ${describeMisfit(member, type)}`;
  }
  return "an array";
}

function describeMap(map: MapItem, type: MapType): string {
  const values = map.values();
  for (const [index, key] of map.keys().entries()) {
    if (!derivesFrom(typeOfAtomic(key), type.key)) return `a map with ${describeValue([key])} as a key`;
    const value = values[index];
    if (!matchesType(value, type.value)) return `a map whose entry "${key}" is ${describeMisfit(value, type.value)}`;
  }
  return "a map";
}
