import type { Atomic } from "../../atomic/atomic.js";
import { type Compact, compactSequence } from "../compact.js";
import type { MapItem } from "../item.js";
import { type Sequence, toSequence } from "../sequence.js";
import { collectValues, type Trie, trieGet, trieSet } from "../trie.js";
import { MapBuilder } from "./builder.js";
import { nativeKey } from "./key.js";

interface Change {
  readonly key: Atomic;
  /** `undefined` removes the base's entry. */
  readonly value: Compact | undefined;
  /** Orders the entries that come after the base's. `IN_PLACE` for one that takes the place of the base's. */
  readonly rank: number;
}

const IN_PLACE = 0;

/** Changes on top of a map that cannot be updated in place: an old version, or the host's own data. */
export class OverlayMap implements MapItem {
  readonly kind = "map";
  certificate: MapItem["certificate"] = undefined;
  /** The same entries in a map of their own, once an iteration has paid for making it. */
  flattened: MapItem | undefined = undefined;

  constructor(
    private readonly base: MapItem,
    private readonly changes: Trie<Change>,
    private readonly lastRank: number,
    readonly size: number,
  ) {}

  lookup(key: Atomic): Compact | undefined {
    if (this.flattened !== undefined) return this.flattened.lookup(key);
    const change = trieGet(this.changes, nativeKey(key));
    return change === undefined ? this.base.lookup(key) : change.value;
  }

  get(key: Atomic): Sequence | undefined {
    const change = trieGet(this.changes, nativeKey(key));
    if (change === undefined) return this.base.get(key);
    return change.value === undefined ? undefined : toSequence(change.value);
  }

  keys(): readonly Atomic[] {
    return this.flatten().keys();
  }

  values(): readonly Sequence[] {
    return this.flatten().values();
  }

  put(key: Atomic, value: Compact): OverlayMap {
    const native = nativeKey(key);
    const earlier = trieGet(this.changes, native);
    const isNew = earlier === undefined ? this.base.get(key) === undefined : earlier.value === undefined;
    const rank = isNew ? this.lastRank + 1 : (earlier?.rank ?? IN_PLACE);
    const changes = trieSet(this.changes, native, { key, value, rank });
    return new OverlayMap(this.base, changes, this.lastRank + 1, isNew ? this.size + 1 : this.size);
  }

  remove(key: Atomic): OverlayMap {
    if (this.get(key) === undefined) return this;
    const removal = this.base.get(key) === undefined ? undefined : { key, value: undefined, rank: IN_PLACE };
    return new OverlayMap(this.base, trieSet(this.changes, nativeKey(key), removal), this.lastRank, this.size - 1);
  }

  private flatten(): MapItem {
    if (this.flattened !== undefined) return this.flattened;
    const builder = new MapBuilder();
    const baseValues = this.base.values();
    for (const [index, key] of this.base.keys().entries()) {
      const change = trieGet(this.changes, nativeKey(key));
      if (change === undefined) builder.add(key, compactSequence(baseValues[index]));
      else if (change.rank === IN_PLACE && change.value !== undefined) builder.add(change.key, change.value);
    }
    for (const { key, value, rank } of collectValues(this.changes, []).sort((a, b) => a.rank - b.rank)) {
      if (rank !== IN_PLACE && value !== undefined) builder.add(key, value);
    }
    this.flattened = builder.finish();
    return this.flattened;
  }
}

export function overlayOn(base: MapItem): OverlayMap {
  return base instanceof OverlayMap ? base : new OverlayMap(base, undefined, IN_PLACE, base.size);
}
