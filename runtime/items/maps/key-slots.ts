import type { NativeKey } from "./key.js";

export const NO_SLOT = -1;

/** With fewer indexes than this, a `Map` is as quick, and cheaper to make. */
const FEWEST_INDEXES = 64;
/** How many places the array may have for each index. */
const MOST_SPREAD = 16;

function isIndex(key: NativeKey): key is number {
  return typeof key === "number" && key >= 0 && (key | 0) === key;
}

/** Numbers keys from 0 as they are added. Counters, ids and other dense integers are looked up in an array. */
export class KeySlots {
  size = 0;
  private readonly hashed = new Map<NativeKey, number>();
  /** For every key within its length, the slot plus one. */
  private direct: Int32Array | undefined = undefined;
  private indexCount = 0;
  private countToWiden = FEWEST_INDEXES;
  /** By slot, once `keys` has been called. */
  private listed: NativeKey[] | undefined = undefined;

  slotOf(key: NativeKey): number {
    const { direct } = this;
    if (direct !== undefined && isIndex(key) && key < direct.length) return direct[key] - 1;
    return this.hashed.get(key) ?? NO_SLOT;
  }

  /** The key must be new. */
  add(key: NativeKey): void {
    const { direct } = this;
    const slot = this.size++;
    this.listed?.push(key);
    if (isIndex(key)) this.indexCount++;
    if (direct !== undefined && isIndex(key) && key < direct.length) {
      direct[key] = slot + 1;
      return;
    }
    this.hashed.set(key, slot);
    if (this.indexCount >= this.countToWiden) this.widen();
  }

  /** By slot. */
  keys(): Iterable<NativeKey> {
    if (this.direct === undefined) return this.hashed.keys();
    this.listed ??= this.list(this.direct);
    return this.listed;
  }

  private list(direct: Int32Array): NativeKey[] {
    const listed = new Array<NativeKey>(this.size);
    for (const [key, slot] of this.hashed) listed[slot] = key;
    for (let key = 0; key < direct.length; key++) {
      if (direct[key] > 0) listed[direct[key] - 1] = key;
    }
    return listed;
  }

  /** Moves the indexes that are dense enough into the array, with room for as many again. */
  private widen(): void {
    const limit = this.indexCount * MOST_SPREAD;
    this.countToWiden = 2 * this.indexCount;
    let highest = -1;
    for (const key of this.hashed.keys()) {
      if (isIndex(key) && key < limit && key > highest) highest = key;
    }
    if (highest < 0) return;
    const direct = new Int32Array(Math.min(2 * highest + 2, limit));
    if (this.direct !== undefined) direct.set(this.direct);
    for (const [key, slot] of this.hashed) {
      if (!isIndex(key) || key >= direct.length) continue;
      direct[key] = slot + 1;
      this.hashed.delete(key);
    }
    this.direct = direct;
  }
}
