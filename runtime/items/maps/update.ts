// Every kind of map keeps its entries in the order in which their keys were added, so no query can tell them apart.

import type { Atomic } from "../../atomic/atomic.js";
import { checkSequenceLength } from "../../limits/limits.js";
import type { Compact } from "../compact.js";
import type { MapItem } from "../item.js";
import { toSequence } from "../sequence.js";
import { nativeKey } from "./key.js";
import { NO_SLOT } from "./key-slots.js";
import { OverlayMap, overlayOn } from "./overlay-map.js";
import { indexOfKey, SMALL_MAP_SIZE, SmallMap } from "./small-map.js";
import { Table } from "./table.js";
import { newestVersion, VersionedMap, versionedMapOf } from "./versioned-map.js";

/** How far a table's log, or its count of removed entries, may outgrow the map. */
const SLACK = 64;

export function putEntry(map: MapItem, key: Atomic, value: Compact): MapItem {
  checkSequenceLength(map.size);
  const result = withEntry(map, key, value);
  if (map.certificate?.covers(key, toSequence(value))) result.certificate = map.certificate;
  return result;
}

export function removeEntry(map: MapItem, key: Atomic): MapItem {
  const result = withoutEntry(map, key);
  if (map.certificate !== undefined) result.certificate = map.certificate;
  return result;
}

function withEntry(map: MapItem, key: Atomic, value: Compact): MapItem {
  if (isNewest(map)) return putInTable(map, key, value);
  if (map instanceof SmallMap) return putInSmall(map, key, value);
  if (map instanceof OverlayMap && map.flattened !== undefined) return withEntry(map.flattened, key, value);
  return overlayOn(map).put(key, value);
}

function withoutEntry(map: MapItem, key: Atomic): MapItem {
  if (map.get(key) === undefined) return map;
  if (isNewest(map)) return removeFromTable(map, key);
  if (map instanceof SmallMap) return removeFromSmall(map, key);
  if (map instanceof OverlayMap && map.flattened !== undefined) return withoutEntry(map.flattened, key);
  return overlayOn(map).remove(key);
}

function isNewest(map: MapItem): map is VersionedMap {
  if (!(map instanceof VersionedMap)) return false;
  const { table } = map;
  return map.slotCount === table.values.length && map.logLength === table.log.length && !table.isRetired;
}

function putInTable(map: VersionedMap, key: Atomic, value: Compact): MapItem {
  const { table, size } = map;
  const native = nativeKey(key);
  const slot = table.slots.slotOf(native);
  if (slot === NO_SLOT) {
    table.add(native, key, value);
    return newestVersion(table, size + 1);
  }
  // A key that was removed comes back at the end, where its slot is not.
  if (table.values[slot] === undefined) return overlayOn(map).put(key, value);
  table.overwrite(slot, key, value);
  return versionAfterOverwrite(table, size);
}

function removeFromTable(map: VersionedMap, key: Atomic): MapItem {
  const { table, size } = map;
  const slot = table.slots.slotOf(nativeKey(key));
  if (slot === NO_SLOT) return map;
  table.overwrite(slot, key, undefined);
  return versionAfterOverwrite(table, size - 1);
}

/** Moves to a fresh table once the writes to this one have paid for the copy, which lets go of old values. */
function versionAfterOverwrite(table: Table, size: number): VersionedMap {
  const version = newestVersion(table, size);
  if (version.slotCount > 2 * size + SLACK) {
    table.isRetired = true;
    return versionedMapOf(version.keys(), version.compactValues());
  }
  if (version.logLength > size + SLACK) {
    table.isRetired = true;
    return newestVersion(new Table(table.slots, table.keys.slice(), table.values.slice()), size);
  }
  return version;
}

function putInSmall(map: SmallMap, key: Atomic, value: Compact): MapItem {
  const found = indexOfKey(map.entryKeys, nativeKey(key));
  const index = found < 0 ? map.size : found;
  const keys = map.entryKeys.slice();
  const values = map.entryValues.slice();
  keys[index] = key;
  values[index] = value;
  return keys.length <= SMALL_MAP_SIZE ? new SmallMap(keys, values) : versionedMapOf(keys, values);
}

function removeFromSmall(map: SmallMap, key: Atomic): MapItem {
  const removed = indexOfKey(map.entryKeys, nativeKey(key));
  const isKept = (_: unknown, index: number): boolean => index !== removed;
  return new SmallMap(map.entryKeys.filter(isKept), map.entryValues.filter(isKept));
}
