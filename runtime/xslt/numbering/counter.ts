import type { NodeItem } from "../../tree/node-item.js";
import type { Handle, Tree } from "../../tree/tree.js";
import { Opaque } from "../opaque.js";
import { type NodePattern, patternLike } from "./node-pattern.js";
import { Tally } from "./tally.js";

/** What one `xsl:number` has counted. */
export class Counter extends Opaque {
  /** Without a `count` pattern there is one for each kind and name of node that is numbered. */
  readonly #tallies = new Map<string, Tally>();
  #latest: Tally | undefined;

  constructor(
    private readonly count: NodePattern | undefined,
    private readonly from: NodePattern | undefined,
  ) {
    super();
    this.#latest = count && new Tally(count, from);
  }

  tallyFor(tree: Tree, node: Handle): Tally {
    const latest = this.#latest;
    if (latest !== undefined && (this.count !== undefined || latest.counted.matches(tree, node))) return latest;
    const key = `${tree.kind(node)} ${tree.localName(node)} ${tree.namespaceUri(node)}`;
    this.#latest = this.#tallies.get(key) ?? new Tally(patternLike(tree, node), this.from);
    this.#tallies.set(key, this.#latest);
    return this.#latest;
  }
}

export function createCounter(count: NodePattern | undefined, from: NodePattern | undefined): Counter {
  return new Counter(count, from);
}

export function placeOfNode(counter: Counter, level: string, { tree, handle }: NodeItem): readonly number[] {
  const tally = counter.tallyFor(tree, handle);
  return level === "any"
    ? tally.placeInDocument(tree, handle)
    : tally.placeAmongSiblings(tree, handle, level === "single");
}
