import type { Atomic } from "../atomic/atomic.js";
import { fail } from "../errors/errors.js";
import { adoptMembers } from "../items/array.js";
import { type Compact, compactSequence } from "../items/compact.js";
import { invokerOf } from "../items/function.js";
import type { ArrayItem, Callable, Item, MapItem } from "../items/item.js";
import { MapBuilder } from "../items/maps/builder.js";
import { SmallMap } from "../items/maps/small-map.js";
import { putEntry, removeEntry } from "../items/maps/update.js";
import { append, appendAll, EMPTY, type Sequence } from "../items/sequence.js";
import { concatSequences } from "../items/views.js";
import { choiceOption } from "./options.js";

const DUPLICATE_POLICIES = ["use-first", "use-last", "use-any", "combine", "reject"] as const;

type DuplicatePolicy = (typeof DUPLICATE_POLICIES)[number];

/** Of two maps, the second takes in the first if it is this many times as large; its keys then come first. */
const MUCH_LARGER = 64;

export function mapSize(map: MapItem): number {
  return map.size;
}

export function mapKeys(map: MapItem): readonly Atomic[] {
  return map.keys();
}

export function mapContains(map: MapItem, key: Atomic): boolean {
  return map.get(key) !== undefined;
}

export function mapGet(map: MapItem, key: Atomic): Sequence {
  return map.get(key) ?? EMPTY;
}

export function mapPut(map: MapItem, key: Atomic, value: Sequence): MapItem {
  return putEntry(map, key, compactSequence(value));
}

export function mapEntry(key: Atomic, value: Sequence): MapItem {
  return new SmallMap([key], [compactSequence(value)]);
}

export function mapRemove(map: MapItem, keys: readonly Atomic[]): MapItem {
  let result = map;
  for (const key of keys) result = removeEntry(result, key);
  return result;
}

export function mapForEach(map: MapItem, action: Callable): Sequence {
  const invoke = invokerOf(action);
  const keys = map.keys();
  const values = map.values();
  const items: Item[] = [];
  for (let index = 0; index < keys.length; index++) appendAll(items, invoke([keys[index]], values[index]));
  return items;
}

/** Adds to one of the maps rather than copying it, so that merging into a growing map is not quadratic. */
export function mapMerge(maps: readonly MapItem[], options?: MapItem): MapItem {
  const policy = choiceOption(options, "duplicates", DUPLICATE_POLICIES);
  if (maps.length === 0) return new SmallMap(EMPTY, EMPTY);
  if (maps.length === 2 && maps[1].size > MUCH_LARGER * maps[0].size) return addEntries(maps[1], maps[0], policy, true);
  if (maps.length > 1 && policy !== "combine" && maps.every(isSmall)) return mergeSmall(maps, policy);
  let merged = maps[0];
  for (let index = 1; index < maps.length; index++) merged = addEntries(merged, maps[index], policy, false);
  return merged;
}

function isSmall(map: MapItem): map is SmallMap {
  return map instanceof SmallMap;
}

/** The usual way to make a map of computed keys, without a version of it for each entry. */
function mergeSmall(maps: readonly SmallMap[], policy: DuplicatePolicy): MapItem {
  const builder = new MapBuilder();
  for (const { entryKeys, entryValues } of maps) {
    for (let index = 0; index < entryKeys.length; index++) {
      const key = entryKeys[index];
      const earlier = builder.indexOf(key);
      if (earlier < 0) builder.add(key, entryValues[index]);
      else if (policy === "reject") failRepeated(key);
      else if (policy === "use-last") [builder.keys[earlier], builder.values[earlier]] = [key, entryValues[index]];
    }
  }
  return builder.finish();
}

function failRepeated(key: Atomic): never {
  return fail("FOJS0003", `map:merge() met the key "${key}" twice`);
}

function addEntries(target: MapItem, source: MapItem, policy: DuplicatePolicy, isSourceFirst: boolean): MapItem {
  const keys = source.keys();
  const values = source.values();
  const sourceWins = policy === (isSourceFirst ? "use-first" : "use-last");
  let merged = target;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    const value = values[index];
    const rival = sourceWins ? undefined : merged.get(key);
    if (rival === undefined) {
      merged = mapPut(merged, key, value);
    } else if (policy === "combine") {
      merged = mapPut(merged, key, isSourceFirst ? concatSequences(value, rival) : concatSequences(rival, value));
    } else if (policy === "reject") {
      failRepeated(key);
    }
  }
  return merged;
}

export function mapFind(input: Sequence, key: Atomic): ArrayItem {
  const found: Compact[] = [];
  findInto(found, input, key);
  return adoptMembers(found);
}

function findInto(found: Compact[], input: Sequence, key: Atomic): void {
  for (const item of input) {
    if (typeof item !== "object") continue;
    if (item.kind === "array") {
      for (let index = 0; index < item.size; index++) findInto(found, item.member(index), key);
    } else if (item.kind === "map") {
      const own = item.get(key);
      if (own !== undefined) append(found, compactSequence(own));
      for (const value of item.values()) findInto(found, value, key);
    }
  }
}
