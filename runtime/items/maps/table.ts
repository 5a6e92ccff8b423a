import type { Atomic } from "../../atomic/atomic.js";
import type { Compact } from "../compact.js";
import type { NativeKey } from "./key.js";
import type { KeySlots } from "./key-slots.js";
import { NO_WRITE, WriteLog } from "./write-log.js";

/**
 * The storage that a line of map versions shares. A key keeps its slot for good, and the arrays hold the newest
 * version's entries. Each overwrite is logged, so a version is just a count of slots and a length of the log.
 */
export class Table {
  /** Set once the line has moved on to another table; this one then only answers for old versions. */
  isRetired = false;
  readonly log = new WriteLog();

  constructor(
    readonly slots: KeySlots,
    /** Sparse: a key that is its own native key may be left out. */
    readonly keys: (Atomic | undefined)[],
    /** `undefined` for a removed entry. */
    readonly values: (Compact | undefined)[],
  ) {}

  add(native: NativeKey, key: Atomic, value: Compact): void {
    const slot = this.values.length;
    this.slots.add(native);
    if (typeof key === "object") this.keys[slot] = key;
    this.values.push(value);
  }

  overwrite(slot: number, key: Atomic, value: Compact | undefined): void {
    const isBoxed = typeof key === "object" || typeof this.keys[slot] === "object";
    this.log.record(slot, isBoxed ? this.keys[slot] : undefined, this.values[slot]);
    if (isBoxed) this.keys[slot] = key;
    this.values[slot] = value;
  }

  /** `undefined` where it is the native key. */
  keyAt(slot: number, logLength: number): Atomic | undefined {
    const write = this.log.firstWriteSince(slot, logLength);
    return write === NO_WRITE ? this.keys[slot] : this.log.keyBefore(write);
  }

  valueAt(slot: number, logLength: number): Compact | undefined {
    if (logLength === this.log.length) return this.values[slot];
    const write = this.log.firstWriteSince(slot, logLength);
    return write === NO_WRITE ? this.values[slot] : this.log.valueBefore(write);
  }
}
