import { firstIndexWhere } from "../../compare/search.js";
import { ATTRIBUTE, type Handle, NAMESPACE, NONE, type Tree } from "../../tree/tree.js";
import { NodeMap } from "../node-map.js";
import type { NodePattern } from "./node-pattern.js";

/** So many siblings are quicker to count again than to remember. */
const FEW_SIBLINGS = 16;

/** A walk in document order that has got as far as `next`, and the nodes at which the count changed. */
interface Walk {
  next: Handle;
  readonly marks: Handle[];
  readonly counts: number[];
}

/** Numbers nodes by one pair of patterns. It tests each node once, in whatever order the nodes are asked for. */
export class Tally {
  /** By the parent or root of the nodes walked. */
  readonly #walks = new NodeMap<Walk>();
  /** The latest parent that was found to have more than a few children. */
  #crowded: Handle = NONE;

  constructor(
    readonly counted: NodePattern,
    private readonly from: NodePattern | undefined,
  ) {}

  /** Level "single" or "multiple". */
  placeAmongSiblings(tree: Tree, node: Handle, isSingle: boolean): number[] {
    const numbers: number[] = [];
    for (let step = node; step !== NONE; step = tree.parent(step)) {
      if (this.counted.matches(tree, step)) {
        numbers.push(this.#placeOf(tree, step));
        if (isSingle) break;
      }
      if (this.from?.matches(tree, step)) break;
    }
    return numbers.reverse();
  }

  /** Level "any". */
  placeInDocument(tree: Tree, node: Handle): number[] {
    const root = tree.root(node);
    let count: number;
    if (node === root || isChild(tree, node)) count = this.#countUpTo(tree, node, root, true);
    else count = this.#countAfter(this.#countUpTo(tree, tree.parent(node), root, true), tree, node);
    return count === 0 ? [] : [count];
  }

  /** For a node that is counted. */
  #placeOf(tree: Tree, node: Handle): number {
    const parent = tree.parent(node);
    if (parent === NONE || !isChild(tree, node)) return 1;
    if (this.counted.isCheap && this.#crowded !== parent) {
      let place = 1;
      let sibling = tree.firstChild(parent);
      for (let passed = 0; passed < FEW_SIBLINGS && sibling !== node; passed++) {
        if (this.counted.matches(tree, sibling)) place++;
        sibling = tree.nextSibling(sibling);
      }
      if (sibling === node) return place;
      this.#crowded = parent;
    }
    return this.#countUpTo(tree, node, parent, false);
  }

  #countAfter(before: number, tree: Tree, node: Handle): number {
    return (this.from?.matches(tree, node) ? 0 : before) + (this.counted.matches(tree, node) ? 1 : 0);
  }

  #countUpTo(tree: Tree, node: Handle, top: Handle, isDeep: boolean): number {
    const walk =
      this.#walks.get(tree, top) ??
      this.#walks.set(tree, top, { next: isDeep ? top : tree.firstChild(top), marks: [], counts: [] });
    const { marks, counts } = walk;
    if (walk.next === NONE || tree.compare(node, walk.next) < 0) {
      const passed = firstIndexWhere(marks, (mark) => tree.compare(mark, node) > 0);
      return passed === 0 ? 0 : counts[passed - 1];
    }
    let count = counts.length === 0 ? 0 : counts[counts.length - 1];
    for (let step: Handle = NONE; step !== node; ) {
      step = walk.next;
      const after = isDeep ? this.#countAfter(count, tree, step) : count + (this.counted.matches(tree, step) ? 1 : 0);
      if (after !== count) {
        marks.push(step);
        counts.push(after);
        count = after;
      }
      walk.next = isDeep ? tree.nextInSubtree(step, top) : tree.nextSibling(step);
    }
    return count;
  }
}

function isChild(tree: Tree, node: Handle): boolean {
  const kind = tree.kind(node);
  return kind !== ATTRIBUTE && kind !== NAMESPACE;
}
