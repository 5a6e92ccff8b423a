import type { Atomic } from "../atomic/atomic.js";
import type { Integer } from "../atomic/integer.js";
import { castAtomic } from "../cast/cast.js";
import { fail } from "../errors/errors.js";
import { createArray, memberIndex } from "./array.js";
import { describeKind } from "./describe.js";
import type { ArrayItem, Item } from "./item.js";
import { append, appendAll, isSequence, type Sequence } from "./sequence.js";

/** `item?key`. */
export function lookupItem(item: Item, key: Atomic): Item | Sequence | undefined {
  if (typeof item === "object") {
    if (item.kind === "map") return item.lookup(key);
    if (item.kind === "array") return lookupMember(item, key);
  }
  return failLookup(item);
}

/** `array?key`. */
export function lookupMember(array: ArrayItem, key: Atomic): Item | Sequence | undefined {
  return array.lookup(memberIndex(array, typeof key === "number" ? key : positionOf(key)));
}

function positionOf(key: Atomic): Integer {
  if (typeof key === "number" || typeof key === "bigint") return key;
  if (typeof key === "object") {
    if (key.kind === "derivedInteger") return key.value;
    if (key.type === "untypedAtomic") return positionOf(castAtomic(key, "integer"));
  }
  return fail("XPTY0004", `a position in an array must be an xs:integer, not ${describeKind(key)}`);
}

/** `item?*`. */
export function lookupAll(item: Item): Sequence {
  const items: Item[] = [];
  if (typeof item === "object" && item.kind === "array") {
    for (let index = 0; index < item.size; index++) appendValue(items, item.lookup(index));
  } else if (typeof item === "object" && item.kind === "map") {
    for (const value of item.values()) appendAll(items, value);
  } else {
    failLookup(item);
  }
  return items;
}

/** What `item?*` goes through: an array itself, or a map's values as an array. */
export function membersOf(item: Item): ArrayItem {
  if (typeof item !== "object") return failLookup(item);
  if (item.kind === "array") return item;
  return item.kind === "map" ? createArray(item.values()) : failLookup(item);
}

function appendValue(items: Item[], value: Item | Sequence | undefined): void {
  if (value === undefined) return;
  if (isSequence(value)) appendAll(items, value);
  else append(items, value);
}

function failLookup(item: Item): never {
  return fail("XPTY0004", `a lookup needs a map or an array, not ${describeKind(item)}`);
}
