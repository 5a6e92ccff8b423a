import { RECORD } from "../tree/native/layout.js";
import { NativeTree } from "../tree/native/native-tree.js";
import type { Handle, Tree } from "../tree/tree.js";

/** From one node in so many, an array over all nodes costs less than a hash table. */
const DENSE_SHARE = 256;
const FEWEST_FOR_ARRAY = 64;

/** A value for some nodes of a tree that no longer grows. */
export class NodeTable<T> {
  readonly #sparse = new Map<Handle, T>();
  /** By the node's number: its place in `#values`, where 0 stands for none. */
  #places: Int32Array | undefined;
  readonly #values: (T | undefined)[] = [undefined];

  constructor(private readonly tree: Tree) {}

  get(node: Handle): T | undefined {
    const places = this.#places;
    return places === undefined || typeof node !== "number"
      ? this.#sparse.get(node)
      : this.#values[places[node / RECORD]];
  }

  set(node: Handle, value: T): void {
    if (this.#places !== undefined && typeof node === "number")
      this.#places[node / RECORD] = this.#values.push(value) - 1;
    else if (this.#sparse.set(node, value).size >= FEWEST_FOR_ARRAY) this.#considerArray();
  }

  #considerArray(): void {
    const { tree } = this;
    if (!(tree instanceof NativeTree) || this.#sparse.size * DENSE_SHARE * RECORD < tree.records.length) return;
    this.#places = new Int32Array(Math.ceil(tree.records.length / RECORD));
    for (const [node, value] of this.#sparse) this.set(node, value);
  }
}
