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
  /** Sparse, as `keys` is. */
  private readonly loggedKeys: (Atomic | undefined)[] = [];
  private readonly loggedValues: (Compact | undefined)[] = [];
  /** Each slot's places in the log. Only reading an old version brings it up to date. */
  private writesBySlot: Map<number, number[]> | undefined = undefined;
  private indexedWrites = 0;

  constructor(
    readonly slots: Map<NativeKey, number>,
    /** Sparse: a key that is its own native key may be left out. */
    readonly keys: (Atomic | undefined)[],
    /** `undefined` for a removed entry. */
    readonly values: (Compact | undefined)[],
  ) {}

  add(native: NativeKey, key: Atomic, value: Compact): void {
    const slot = this.values.length;
    this.slots.set(native, slot);
    if (typeof key === "object") this.keys[slot] = key;
    this.values.push(value);
  }

  overwrite(slot: number, key: Atomic, value: Compact | undefined): void {
    if (typeof key === "object" || typeof this.keys[slot] === "object") {
      this.loggedKeys[this.loggedSlots.length] = this.keys[slot];
      this.keys[slot] = key;
    }
    this.loggedSlots.push(slot);
    this.loggedValues.push(this.values[slot]);
    this.values[slot] = value;
  }

  /** `undefined` where it is the native key. */
  keyAt(slot: number, logLength: number): Atomic | undefined {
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
