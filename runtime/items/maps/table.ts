import type { Atomic } from "../../atomic/atomic.js";
import type { Compact } from "../compact.js";
import type { NativeKey } from "./key.js";

/**
 * The storage that a line of map versions shares. A key keeps its slot for good, and the arrays hold the newest
 * version's entries. Each overwrite is logged, so a version is just a count of slots and a length of the log.
 */
export class Table {
  /** Set once the line has moved on to another table; this one then only answers for old versions. */
  isRetired = false;
  readonly loggedSlots: number[] = [];
  private readonly loggedKeys: Atomic[] = [];
  private readonly loggedValues: (Compact | undefined)[] = [];
  /** Each slot's places in the log. Only reading an old version brings it up to date. */
  private writesBySlot: Map<number, number[]> | undefined = undefined;
  private indexedWrites = 0;

  constructor(
    readonly slots: Map<NativeKey, number>,
    readonly keys: Atomic[],
    /** `undefined` for a removed entry. */
    readonly values: (Compact | undefined)[],
  ) {}

  add(native: NativeKey, key: Atomic, value: Compact): void {
    this.slots.set(native, this.keys.length);
    this.keys.push(key);
    this.values.push(value);
  }

  overwrite(slot: number, key: Atomic, value: Compact | undefined): void {
    this.loggedSlots.push(slot);
    this.loggedKeys.push(this.keys[slot]);
    this.loggedValues.push(this.values[slot]);
    this.keys[slot] = key;
    this.values[slot] = value;
  }

  keyAt(slot: number, logLength: number): Atomic {
    const write = this.firstWriteSince(slot, logLength);
    return write < 0 ? this.keys[slot] : this.loggedKeys[write];
  }

  valueAt(slot: number, logLength: number): Compact | undefined {
    if (logLength === this.loggedSlots.length) return this.values[slot];
    const write = this.firstWriteSince(slot, logLength);
    return write < 0 ? this.values[slot] : this.loggedValues[write];
  }

  /** Where the log holds what the slot held when the log had this length; -1 if it has not changed since. */
  private firstWriteSince(slot: number, logLength: number): number {
    if (logLength === this.loggedSlots.length) return -1;
    const writes = this.indexLog().get(slot);
    if (writes === undefined) return -1;
    let low = 0;
    let high = writes.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (writes[middle] < logLength) low = middle + 1;
      else high = middle;
    }
    return low < writes.length ? writes[low] : -1;
  }

  private indexLog(): Map<number, number[]> {
    this.writesBySlot ??= new Map();
    for (; this.indexedWrites < this.loggedSlots.length; this.indexedWrites++) {
      const slot = this.loggedSlots[this.indexedWrites];
      const writes = this.writesBySlot.get(slot);
      if (writes === undefined) this.writesBySlot.set(slot, [this.indexedWrites]);
      else writes.push(this.indexedWrites);
    }
    return this.writesBySlot;
  }
}
