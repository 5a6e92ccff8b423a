import type { Atomic } from "../../atomic/atomic.js";
import { noteAllocation } from "../../limits/heap-watch.js";
import type { Compact } from "../compact.js";
import type { MapItem } from "../item.js";
import { type Sequence, toSequence } from "../sequence.js";
import { type NativeKey, nativeKey } from "./key.js";

/** Up to this size, a scan finds a key as fast as a hash table does, and a copy is a cheap update. */
export const SMALL_MAP_SIZE = 8;

export function indexOfKey(keys: readonly Atomic[], key: NativeKey): number {
  for (let index = 0; index < keys.length; index++) {
    if (nativeKey(keys[index]) === key) return index;
  }
  return -1;
}

/** A few entries in two parallel arrays, which other maps may share. */
export class SmallMap implements MapItem {
  readonly kind = "map";
  readonly size: number;

  constructor(
    readonly entryKeys: readonly Atomic[],
    readonly entryValues: readonly Compact[],
  ) {
    this.size = entryKeys.length;
    noteAllocation(1);
  }

  lookup(key: Atomic): Compact | undefined {
    const index = indexOfKey(this.entryKeys, nativeKey(key));
    return index < 0 ? undefined : this.entryValues[index];
  }

  get(key: Atomic): Sequence | undefined {
    const value = this.lookup(key);
    return value === undefined ? undefined : toSequence(value);
  }

  keys(): readonly Atomic[] {
    return this.entryKeys;
  }

  values(): readonly Sequence[] {
    return this.entryValues.map(toSequence);
  }
}
