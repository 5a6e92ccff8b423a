import type { Atomic } from "../atomic/atomic.js";
import type { Item } from "../items/item.js";
import { EMPTY } from "../items/sequence.js";
import type { JoinSource } from "./join-source.js";
import { type ComparisonOperator, satisfies } from "./operator.js";

export type JoinOperator = Exclude<ComparisonOperator, "ne">;

/** A value of a lane's type. Strings, doubles and floats are bare. */
export type LaneKey = Atomic;

/** The keys of a join that have one type, converted for probes of one type. A row is an index into the source. */
export interface Lane {
  /** Ascending, without repeats. */
  rows(probe: LaneKey): ArrayLike<number>;
  items(probe: LaneKey): readonly Item[];
  count(probe: LaneKey): number;
  has(probe: LaneKey): boolean;
}

/** In source order. */
export interface LaneEntry {
  readonly key: LaneKey;
  readonly row: number;
}

/** With more than this share of all the rows, ticking them off is quicker than sorting them. */
const DENSE = 1 / 16;

/** Reuses the space of `rows`, each of which is below `rowCount`. */
export function sortedDistinct(rows: Int32Array, rowCount: number): Int32Array {
  if (rows.length > rowCount * DENSE) return tickedOff(rows, rowCount);
  rows.sort();
  let length = 0;
  for (let index = 0; index < rows.length; index++) {
    if (length === 0 || rows[index] !== rows[length - 1]) rows[length++] = rows[index];
  }
  return rows.subarray(0, length);
}

function tickedOff(rows: Int32Array, rowCount: number): Int32Array {
  const ticks = new Uint8Array(rowCount);
  for (let index = 0; index < rows.length; index++) ticks[rows[index]] = 1;
  let length = 0;
  for (let row = 0; row < rowCount; row++) if (ticks[row] === 1) rows[length++] = row;
  return rows.subarray(0, length);
}

interface Matches {
  readonly rows: number[];
  items: readonly Item[] | undefined;
}

/** For `eq`, on keys that are equal exactly when JavaScript finds them so. */
export class HashLane implements Lane {
  private readonly matches = new Map<LaneKey, Matches>();

  constructor(
    private readonly source: JoinSource,
    entries: readonly LaneEntry[],
  ) {
    for (const { key, row } of entries) {
      const rows = this.matches.get(key)?.rows;
      if (rows === undefined) this.matches.set(key, { rows: [row], items: undefined });
      else if (rows[rows.length - 1] !== row) rows.push(row);
    }
  }

  rows(probe: LaneKey): readonly number[] {
    return this.matches.get(probe)?.rows ?? EMPTY;
  }

  items(probe: LaneKey): readonly Item[] {
    const matches = this.matches.get(probe);
    if (matches === undefined) return EMPTY;
    matches.items ??= this.source.itemsAt(matches.rows);
    return matches.items;
  }

  count(probe: LaneKey): number {
    return this.rows(probe).length;
  }

  has(probe: LaneKey): boolean {
    return this.matches.has(probe);
  }
}

/** Finds the keys for which `key OPERATOR probe` holds by binary search. */
export class SortedLane implements Lane {
  readonly hasOneKeyEach: boolean;
  private isSorted = false;
  /** For an inequality, the key that passes if any does. */
  private extreme: LaneKey | undefined = undefined;

  constructor(
    private readonly source: JoinSource,
    private readonly entries: LaneEntry[],
    private readonly operator: JoinOperator,
    private readonly compare: (left: LaneKey, right: LaneKey) => number,
  ) {
    this.hasOneKeyEach = entries.every((entry, index) => index === 0 || entry.row !== entries[index - 1].row);
  }

  rows(probe: LaneKey): Int32Array {
    const start = this.start(probe);
    const rows = new Int32Array(this.end(probe) - start);
    for (let index = 0; index < rows.length; index++) rows[index] = this.entries[start + index].row;
    return sortedDistinct(rows, this.source.length);
  }

  items(probe: LaneKey): readonly Item[] {
    return this.source.itemsAt(this.rows(probe));
  }

  count(probe: LaneKey): number {
    return this.hasOneKeyEach ? this.end(probe) - this.start(probe) : this.rows(probe).length;
  }

  has(probe: LaneKey): boolean {
    if (this.operator === "eq") return this.end(probe) > this.start(probe);
    if (this.entries.length === 0) return false;
    this.extreme ??= this.entries.reduce((best, entry) => (this.passes(entry.key, best.key) ? entry : best)).key;
    return this.passes(this.extreme, probe);
  }

  get size(): number {
    return this.entries.length;
  }

  /** For an inequality that has been counted: the rows in the order in which ever more of them pass. */
  rowOfRank(rank: number): number {
    const isAscending = this.operator === "lt" || this.operator === "le";
    return this.entries[isAscending ? rank : this.entries.length - 1 - rank].row;
  }

  private passes(key: LaneKey, probe: LaneKey): boolean {
    return satisfies(this.operator, this.compare(key, probe));
  }

  private start(probe: LaneKey): number {
    if (this.operator === "lt" || this.operator === "le") return 0;
    return this.countBefore(probe, this.operator === "gt");
  }

  private end(probe: LaneKey): number {
    if (Number.isNaN(probe)) return this.start(probe);
    if (this.operator === "gt" || this.operator === "ge") return this.entries.length;
    return this.countBefore(probe, this.operator !== "lt");
  }

  private countBefore(probe: LaneKey, includesEqual: boolean): number {
    const { entries, compare } = this;
    if (!this.isSorted) {
      entries.sort((left, right) => compare(left.key, right.key));
      this.isSorted = true;
    }
    let low = 0;
    let high = entries.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const order = compare(entries[middle].key, probe);
      if (order < 0 || (includesEqual && order === 0)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
