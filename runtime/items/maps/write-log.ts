import type { Atomic } from "../../atomic/atomic.js";
import { indexAbove } from "../../tree/native/search.js";
import type { Compact } from "../compact.js";

const SEGMENT_BITS = 11;
const SEGMENT_MASK = (1 << SEGMENT_BITS) - 1;

export const NO_WRITE = -1;

/** Short arrays come from the young generation, while each growth of a long one takes fresh pages from the system. */
interface Segment {
  readonly slots: number[];
  /** Sparse, as a table's keys are. */
  readonly keys: (Atomic | undefined)[];
  readonly values: (Compact | undefined)[];
}

/** What each overwrite of a table's slot replaced. Writes are numbered from 0. */
export class WriteLog {
  length = 0;
  private readonly segments: Segment[] = [];
  /** Each slot's writes. Only reading an old version brings it up to date. */
  private writesBySlot: Map<number, number[]> | undefined = undefined;
  private indexedWrites = 0;

  record(slot: number, key: Atomic | undefined, value: Compact | undefined): void {
    const offset = this.length & SEGMENT_MASK;
    if (offset === 0) this.segments.push({ slots: [], keys: [], values: [] });
    const segment = this.segments[this.length++ >> SEGMENT_BITS];
    segment.slots.push(slot);
    segment.values.push(value);
    if (key !== undefined) segment.keys[offset] = key;
  }

  keyBefore(write: number): Atomic | undefined {
    return this.segments[write >> SEGMENT_BITS].keys[write & SEGMENT_MASK];
  }

  valueBefore(write: number): Compact | undefined {
    return this.segments[write >> SEGMENT_BITS].values[write & SEGMENT_MASK];
  }

  /** The first write to the slot since the log had this length, or `NO_WRITE`. */
  firstWriteSince(slot: number, length: number): number {
    if (length === this.length) return NO_WRITE;
    const writes = this.indexed().get(slot);
    if (writes === undefined) return NO_WRITE;
    return writes[indexAbove(writes, length - 1)] ?? NO_WRITE;
  }

  private indexed(): Map<number, number[]> {
    this.writesBySlot ??= new Map();
    for (; this.indexedWrites < this.length; this.indexedWrites++) {
      const slot = this.segments[this.indexedWrites >> SEGMENT_BITS].slots[this.indexedWrites & SEGMENT_MASK];
      const writes = this.writesBySlot.get(slot);
      if (writes === undefined) this.writesBySlot.set(slot, [this.indexedWrites]);
      else writes.push(this.indexedWrites);
    }
    return this.writesBySlot;
  }
}
