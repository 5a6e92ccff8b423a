import type { Atomic } from "../atomic/atomic.js";
import type { Item } from "../items/item.js";
import { asJoinIndex } from "./join-index.js";
import { type SortedLane, sortedDistinct } from "./lanes.js";

/** The rows in one lane's order, with how soon each passes the other lane's test, as a tree of minima. */
class RankTree {
  private readonly least: Int32Array;
  private readonly width: number;

  constructor(
    readonly first: SortedLane,
    readonly second: SortedLane,
    rowCount: number,
  ) {
    const ranks = new Int32Array(rowCount).fill(rowCount);
    for (let rank = 0; rank < second.size; rank++) ranks[second.rowOfRank(rank)] = rank;
    this.width = 2 ** Math.ceil(Math.log2(first.size + 1));
    this.least = new Int32Array(2 * this.width).fill(rowCount);
    const { least, width } = this;
    for (let rank = 0; rank < first.size; rank++) least[width + rank] = ranks[first.rowOfRank(rank)];
    for (let node = width - 1; node > 0; node--) least[node] = Math.min(least[2 * node], least[2 * node + 1]);
  }

  /** The rows that are among the first so many of each lane. */
  rows(firstCount: number, secondCount: number): number[] {
    const found: number[] = [];
    const visit = (node: number, start: number, width: number): void => {
      if (start >= firstCount || this.least[node] >= secondCount) return;
      if (width === 1) {
        found.push(this.first.rowOfRank(start));
        return;
      }
      visit(2 * node, start, width / 2);
      visit(2 * node + 1, start + width / 2, width / 2);
    };
    visit(1, 0, this.width);
    return found;
  }
}

const trees = /* @__PURE__ */ new WeakMap<SortedLane, RankTree>();

/**
 * The matches of one inequality, without most or all of those that fail a second. Both indexes are of the same items.
 * The second is absent if it could not be made.
 */
export function matchesInRange(
  firstIndex: Item,
  firstProbes: readonly Atomic[],
  secondIndex: Item | undefined,
  secondProbes: readonly Atomic[],
): readonly Item[] {
  const index = asJoinIndex(firstIndex);
  const first = index.rankedMatches(firstProbes);
  const second = secondIndex && asJoinIndex(secondIndex).rankedMatches(secondProbes);
  if (!first || !second) return index.probe(firstProbes);
  const { source } = index;
  let tree = trees.get(first.lane);
  if (tree?.second !== second.lane) {
    tree = new RankTree(first.lane, second.lane, source.length);
    trees.set(first.lane, tree);
  }
  return source.itemsAt(sortedDistinct(Int32Array.from(tree.rows(first.count, second.count)), source.length));
}
