import type { Atomic } from "../../atomic/atomic.js";
import { checkSequenceLength } from "../../limits/limits.js";
import type { Compact } from "../compact.js";
import type { MapItem } from "../item.js";
import { nativeKey } from "./key.js";
import { KeySlots } from "./key-slots.js";
import { indexOfKey, SMALL_MAP_SIZE, SmallMap } from "./small-map.js";
import { Table } from "./table.js";
import { newestVersion } from "./versioned-map.js";

/** Collects the entries of a new map. */
export class MapBuilder {
  readonly keys: Atomic[] = [];
  readonly values: Compact[] = [];
  private slots: KeySlots | undefined = undefined;

  /** The key's index in `keys` and `values`, or -1. */
  indexOf(key: Atomic): number {
    const native = nativeKey(key);
    return this.slots === undefined ? indexOfKey(this.keys, native) : this.slots.slotOf(native);
  }

  /** The key must be new. */
  add(key: Atomic, value: Compact): void {
    const size = this.keys.push(key);
    this.values.push(value);
    if (size <= SMALL_MAP_SIZE) return;
    checkSequenceLength(size);
    this.slots ??= new KeySlots();
    for (let slot = this.slots.size; slot < size; slot++) this.slots.add(nativeKey(this.keys[slot]));
  }

  finish(): MapItem {
    if (this.slots === undefined) return new SmallMap(this.keys, this.values);
    return newestVersion(new Table(this.slots, this.keys, this.values), this.keys.length);
  }
}
