import type { FunctionItem } from "../../items/item.js";
import { firstItem } from "../../items/sequence.js";
import { NodeItem } from "../../tree/node-item.js";
import type { Handle, Tree } from "../../tree/tree.js";
import { Opaque } from "../opaque.js";
import { Tally, type Test } from "./tally.js";

const never: Test = () => false;

function testOf(pattern: FunctionItem): Test {
  return (tree, node) => firstItem(pattern.invoke([new NodeItem(tree, node)])) === true;
}

/** What one `xsl:number` has counted. */
export class Counter extends Opaque {
  readonly #isStart: Test;
  readonly #tally: Tally | undefined;
  /** Without a `count` pattern, by the kind and name of the node that is numbered. */
  readonly #tallies = new Map<string, Tally>();
  #latest: { readonly isAlike: Test; readonly tally: Tally } | undefined;

  constructor(count: FunctionItem | undefined, from: FunctionItem | undefined) {
    super();
    this.#isStart = from === undefined ? never : testOf(from);
    this.#tally = count && new Tally(testOf(count), this.#isStart);
  }

  tallyFor(tree: Tree, node: Handle): Tally {
    if (this.#tally !== undefined) return this.#tally;
    if (this.#latest?.isAlike(tree, node)) return this.#latest.tally;
    const [kind, namespace, local] = [tree.kind(node), tree.namespaceUri(node), tree.localName(node)];
    const isAlike: Test = (other, candidate) =>
      other.kind(candidate) === kind &&
      other.localName(candidate) === local &&
      other.namespaceUri(candidate) === namespace;
    const key = `${kind} ${local} ${namespace}`;
    const tally = this.#tallies.get(key) ?? new Tally(isAlike, this.#isStart);
    this.#tallies.set(key, tally);
    this.#latest = { isAlike, tally };
    return tally;
  }
}

/** Each pattern is a function from a node to whether it matches. */
export function createCounter(count: FunctionItem | undefined, from: FunctionItem | undefined): Counter {
  return new Counter(count, from);
}

export function placeOfNode(counter: Counter, level: string, { tree, handle }: NodeItem): readonly number[] {
  const tally = counter.tallyFor(tree, handle);
  return level === "any"
    ? tally.placeInDocument(tree, handle)
    : tally.placeAmongSiblings(tree, handle, level === "single");
}
