import type { Atomic } from "../atomic/atomic.js";
import { firstIndexWhere } from "../compare/search.js";
import { fail } from "../errors/errors.js";
import { type FunctionItem, type Item, isAtomic, isNode } from "../items/item.js";
import { EMPTY, toArray } from "../items/sequence.js";
import { NodeItem } from "../tree/node-item.js";
import { compareNodes, documentOrder } from "../tree/order.js";
import { DOCUMENT, type Handle, NONE, type Tree } from "../tree/tree.js";
import { NodeMap } from "./node-map.js";
import { Opaque } from "./opaque.js";

/** The same for two values exactly when they are equal; `undefined` for one that equals nothing. */
type Label = string | number | undefined;

/** Each list is in document order. */
type Index = Map<Label, readonly NodeItem[]>;

const BEING_BUILT: Index = /* @__PURE__ */ new Map();

/** The `xsl:key` declarations of one name, with an index for each tree that has been searched. */
export class Key extends Opaque {
  readonly #indexes = new NodeMap<Index>();

  constructor(
    private readonly keyName: string,
    /** From a root to each node that matches, followed by its values. */
    private readonly entries: FunctionItem,
    readonly labelOf: (value: Atomic) => Label,
    /** For a composite key: makes one value of a sequence. */
    readonly join?: (values: readonly Atomic[]) => string,
  ) {
    super();
  }

  /** The index of the tree whose root is `root`. */
  indexOf(tree: Tree, root: Handle): Index {
    const known = this.#indexes.get(tree, root);
    if (known === BEING_BUILT) fail("XTDE0640", `the key ${this.keyName} depends on itself`);
    if (known !== undefined) return known;
    if (tree.kind(root) !== DOCUMENT) fail("XTDE1270", "key() can search only a tree whose root is a document");
    this.#indexes.set(tree, root, BEING_BUILT);
    try {
      return this.#indexes.set(tree, root, this.#build(new NodeItem(tree, root)));
    } catch (error) {
      this.#indexes.delete(tree, root);
      throw error;
    }
  }

  #build(root: NodeItem): Index {
    const index = new Map<Label, NodeItem[]>();
    const items = toArray(this.entries.invoke([root]));
    let previous: NodeItem | undefined;
    let isOrdered = true;
    for (let place = 0; place < items.length; place++) {
      const node = items[place];
      if (!isNode(node)) continue;
      // Each declaration starts again at the top.
      isOrdered &&= previous === undefined || compareNodes(previous, node) < 0;
      previous = node;
      this.#fileValues(index, node, items, place + 1);
    }
    index.delete(undefined);
    return isOrdered ? index : new Map(Array.from(index, ([label, nodes]) => [label, documentOrder(nodes)]));
  }

  /** The node's values are the items from `start` up to the next node. */
  #fileValues(index: Map<Label, NodeItem[]>, node: NodeItem, items: readonly Item[], start: number): void {
    const parts: Atomic[] = [];
    for (let place = start; place < items.length; place++) {
      const value = items[place];
      if (!isAtomic(value)) break;
      if (this.join === undefined) file(index, this.labelOf(value), node);
      else parts.push(value);
    }
    if (this.join !== undefined) file(index, this.join(parts), node);
  }
}

function file(index: Map<Label, NodeItem[]>, label: Label, node: NodeItem): void {
  const nodes = index.get(label);
  if (nodes === undefined) index.set(label, [node]);
  else if (nodes[nodes.length - 1] !== node) nodes.push(node);
}

/** `key()` with at most one string, for a key that labels a string by itself. */
export function nodesByText(key: Key, text: string | undefined, { tree, handle }: NodeItem): readonly NodeItem[] {
  return key.indexOf(tree, tree.root(handle)).get(text) ?? EMPTY;
}

/** `key()` in the tree that holds `node`. */
export function nodesByKey(key: Key, values: readonly Atomic[], { tree, handle }: NodeItem): readonly NodeItem[] {
  const index = key.indexOf(tree, tree.root(handle));
  if (key.join !== undefined) return index.get(key.join(values)) ?? EMPTY;
  if (values.length === 1) return index.get(key.labelOf(values[0])) ?? EMPTY;
  const labels = new Set(values.map(key.labelOf));
  return documentOrder([...labels].flatMap((label) => index.get(label) ?? EMPTY));
}

/** Those of some nodes in document order that are `top` or below it, which are neighbours. */
export function nodesWithin(nodes: readonly NodeItem[], top: NodeItem): readonly NodeItem[] {
  if (top.tree.parent(top.handle) === NONE) return nodes;
  const start = firstIndexWhere(nodes, (node) => compareNodes(node, top) >= 0);
  let end = start;
  while (end < nodes.length && isWithin(nodes[end], top.handle)) end++;
  return nodes.slice(start, end);
}

function isWithin({ tree, handle }: NodeItem, top: Handle): boolean {
  let ancestor = handle;
  while (ancestor !== top && ancestor !== NONE) ancestor = tree.parent(ancestor);
  return ancestor === top;
}
