import type { Item } from "./item.js";
import { isView, itemAt, type Sequence, type SequenceView } from "./sequence.js";
import { concatSequences, iterate, SHORT_LENGTH, sliceSequence, storedLength } from "./views.js";

/** Two sequences side by side, in a balanced tree whose leaves are arrays, slices and ranges. */
export class Rope implements SequenceView {
  readonly kind = "view";
  readonly length: number;
  readonly storedLength: number;
  readonly height: number;
  certificate: SequenceView["certificate"] = undefined;
  /** The leaf that was read last, and the index of its first item. */
  private leaf: Sequence = [];
  private leafStart = 0;

  constructor(
    readonly left: Sequence,
    readonly right: Sequence,
  ) {
    this.length = left.length + right.length;
    this.storedLength = storedLength(left) + storedLength(right);
    this.height = 1 + Math.max(heightOf(left), heightOf(right));
  }

  at(index: number): Item {
    if (index < this.leafStart || index >= this.leafStart + this.leaf.length) this.findLeaf(index);
    return itemAt(this.leaf, index - this.leafStart);
  }

  slice(start: number, end: number): Sequence {
    const { left, right } = this;
    const front = sliceSequence(left, start, end);
    const part = concatSequences(front, sliceSequence(right, start - left.length, end - left.length));
    if (isView(part)) part.certificate = this.certificate ?? part.certificate;
    return part;
  }

  [Symbol.iterator](): Iterator<Item> {
    return iterate(this);
  }

  private findLeaf(index: number): void {
    let part: Sequence = this;
    let start = 0;
    while (part instanceof Rope) {
      const isLeft: boolean = index < start + part.left.length;
      if (!isLeft) start += part.left.length;
      part = isLeft ? part.left : part.right;
    }
    this.leaf = part;
    this.leafStart = start;
  }
}

function heightOf(sequence: Sequence): number {
  return sequence instanceof Rope ? sequence.height : 0;
}

/** Joins as AVL trees are joined. A short operand goes down to the nearest leaf, which may take it in. */
export function joinInRope(left: Sequence, right: Sequence): Rope {
  const lean = heightOf(left) - heightOf(right);
  if (left instanceof Rope && (lean > 1 || right.length <= SHORT_LENGTH)) {
    return balanced(left.left, concatSequences(left.right, right));
  }
  if (right instanceof Rope && (lean < -1 || left.length <= SHORT_LENGTH)) {
    return balanced(concatSequences(left, right.left), right.right);
  }
  return new Rope(left, right);
}

function balanced(left: Sequence, right: Sequence): Rope {
  const lean = heightOf(left) - heightOf(right);
  if (lean > 1 && left instanceof Rope) {
    const { left: outer, right: inner } = left;
    const isInnerHigher = inner instanceof Rope && inner.height > heightOf(outer);
    if (isInnerHigher) return new Rope(new Rope(outer, inner.left), new Rope(inner.right, right));
    return new Rope(outer, new Rope(inner, right));
  }
  if (lean < -1 && right instanceof Rope) {
    const { left: inner, right: outer } = right;
    const isInnerHigher = inner instanceof Rope && inner.height > heightOf(outer);
    if (isInnerHigher) return new Rope(new Rope(left, inner.left), new Rope(inner.right, outer));
    return new Rope(new Rope(left, inner), outer);
  }
  return new Rope(left, right);
}
