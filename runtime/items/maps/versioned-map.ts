import type { Atomic } from "../../atomic/atomic.js";
import type { Compact } from "../compact.js";
import type { MapItem } from "../item.js";
import { type Sequence, toSequence } from "../sequence.js";
import { nativeKey } from "./key.js";
import { KeySlots, NO_SLOT } from "./key-slots.js";
import { Table } from "./table.js";

/** A table as it stood at one moment. The newest version is updated in place, at the speed of a native `Map`. */
export class VersionedMap implements MapItem {
  readonly kind = "map";
  certificate: MapItem["certificate"] = undefined;

  constructor(
    readonly table: Table,
    readonly slotCount: number,
    readonly logLength: number,
    readonly size: number,
  ) {}

  lookup(key: Atomic): Compact | undefined {
    const slot = this.table.slots.slotOf(nativeKey(key));
    return slot === NO_SLOT || slot >= this.slotCount ? undefined : this.table.valueAt(slot, this.logLength);
  }

  get(key: Atomic): Sequence | undefined {
    const value = this.lookup(key);
    return value === undefined ? undefined : toSequence(value);
  }

  keys(): Atomic[] {
    const { table, logLength } = this;
    const keys: Atomic[] = [];
    let slot = 0;
    for (const native of table.slots.keys()) {
      if (slot === this.slotCount) break;
      if (table.valueAt(slot, logLength) !== undefined) keys.push(table.keyAt(slot, logLength) ?? native);
      slot++;
    }
    return keys;
  }

  values(): readonly Sequence[] {
    return this.compactValues().map(toSequence);
  }

  compactValues(): Compact[] {
    const values: Compact[] = [];
    for (let slot = 0; slot < this.slotCount; slot++) {
      const value = this.table.valueAt(slot, this.logLength);
      if (value !== undefined) values.push(value);
    }
    return values;
  }
}

export function newestVersion(table: Table, size: number): VersionedMap {
  return new VersionedMap(table, table.values.length, table.log.length, size);
}

/** Takes the arrays over. The keys must differ. */
export function versionedMapOf(keys: Atomic[], values: Compact[]): VersionedMap {
  const slots = new KeySlots();
  for (const key of keys) slots.add(nativeKey(key));
  return newestVersion(new Table(slots, keys, values), keys.length);
}
