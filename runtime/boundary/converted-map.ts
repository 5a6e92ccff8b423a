import type { Atomic } from "../atomic/atomic.js";
import type { MapItem } from "../items/item.js";
import { nativeKey } from "../items/maps/key.js";
import type { Sequence } from "../items/sequence.js";

/** The caller's entries after their conversion. A query that builds no map then holds none of the runtime's own kinds. */
export class ConvertedMap implements MapItem {
  readonly kind = "map";
  private readonly entries = new Map<unknown, readonly [key: Atomic, value: Sequence]>();

  get size(): number {
    return this.entries.size;
  }

  add(key: Atomic, value: Sequence): void {
    this.entries.set(nativeKey(key), [key, value]);
  }

  get(key: Atomic): Sequence | undefined {
    return this.entries.get(nativeKey(key))?.[1];
  }

  lookup(key: Atomic): Sequence | undefined {
    return this.get(key);
  }

  keys(): readonly Atomic[] {
    return Array.from(this.entries.values(), ([key]) => key);
  }

  values(): readonly Sequence[] {
    return Array.from(this.entries.values(), ([, value]) => value);
  }
}
