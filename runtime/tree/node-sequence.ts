import type { Item } from "../items/item.js";
import type { Sequence, SequenceView } from "../items/sequence.js";
import { NodeItem } from "./node-item.js";
import type { Handle, Tree } from "./tree.js";

class NodeSequence implements SequenceView {
  readonly kind = "view";

  constructor(
    private readonly tree: Tree,
    private readonly handles: readonly Handle[],
    private readonly start: number,
    readonly length: number,
  ) {}

  at(index: number): Item {
    return new NodeItem(this.tree, this.handles[this.start + index]);
  }

  slice(start: number, end: number): Sequence {
    return new NodeSequence(this.tree, this.handles, this.start + start, end - start);
  }

  *[Symbol.iterator](): Iterator<Item> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }
}

/** Nodes of one tree as a sequence, in constant time. */
export function nodeSequence(tree: Tree, handles: readonly Handle[]): Sequence {
  return new NodeSequence(tree, handles, 0, handles.length);
}
