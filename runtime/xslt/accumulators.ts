import { expandedName, type NamespaceBindings } from "../atomic/qname.js";
import { fail, XQueryError } from "../errors/errors.js";
import { readEQName } from "../format/eqname.js";
import { invokerOf } from "../items/function.js";
import { type Callable, type Item, isNode } from "../items/item.js";
import { EMPTY, type Sequence } from "../items/sequence.js";
import type { DynamicContext, RunState } from "../run/context.js";
import { NodeItem } from "../tree/node-item.js";
import { ATTRIBUTE, type Handle, NAMESPACE, NONE, type Tree } from "../tree/tree.js";
import { NodeMap } from "./node-map.js";

/** One accumulator's walk of one tree. It goes only as far as is asked, so that two may use each other's values. */
class Walk {
  private readonly before = new Map<Handle, Sequence>();
  private readonly after = new Map<Handle, Sequence>();
  private next: Handle;
  private isLeaving = false;
  private value: Sequence | undefined = undefined;
  private isBusy = false;
  /** An error is raised only where a value that depends on it is asked for. */
  private error: XQueryError | undefined = undefined;

  constructor(
    private readonly tree: Tree,
    private readonly root: Handle,
    private readonly step: (node: Sequence, phase: Sequence, value: Sequence) => Sequence,
  ) {
    this.next = root;
  }

  valueAt(node: Handle, isAfter: boolean): Sequence {
    const values = isAfter ? this.after : this.before;
    for (;;) {
      const known = values.get(node);
      if (known !== undefined) return known;
      if (this.error !== undefined) throw this.error;
      if (this.isBusy) fail("XTDE3400", "an accumulator's value depends on itself");
      this.isBusy = true;
      try {
        this.advance();
      } catch (error) {
        if (error instanceof XQueryError) this.error = error;
        throw error;
      } finally {
        this.isBusy = false;
      }
    }
  }

  private advance(): void {
    const { tree, next: node, isLeaving } = this;
    const nodes = [new NodeItem(tree, node)];
    this.value = this.step(nodes, [isLeaving ? "end" : "start"], this.value ?? this.step(nodes, ["initial"], EMPTY));
    (isLeaving ? this.after : this.before).set(node, this.value);
    if (isLeaving && node === this.root) return;
    const entered = isLeaving ? tree.nextSibling(node) : tree.firstChild(node);
    this.isLeaving = entered === NONE;
    if (entered !== NONE) this.next = entered;
    else if (isLeaving) this.next = tree.parent(node);
  }
}

interface Accumulators {
  /** By root, and then by id. */
  readonly walks: NodeMap<Map<string, Walk>>;
  /** By root, for a tree to which only some apply. */
  readonly applicable: NodeMap<readonly string[]>;
  /** For each node of a copy that has its original's values. */
  readonly originals: NodeMap<NodeItem>;
}

const ACCUMULATORS: RunState<Accumulators> = {
  create: () => ({ walks: new NodeMap(), applicable: new NodeMap(), originals: new NodeMap() }),
};

export function accumulatedValue(
  context: DynamicContext,
  id: string,
  node: NodeItem,
  isAfter: boolean,
  step: Callable,
): Sequence {
  const { walks, applicable, originals } = context.state(ACCUMULATORS);
  const { tree, handle } = originals.get(node.tree, node.handle) ?? node;
  const kind = tree.kind(handle);
  if (kind === ATTRIBUTE || kind === NAMESPACE)
    fail("XTTE3360", "an attribute or a namespace has no accumulator values");
  const root = tree.root(handle);
  if (applicable.get(tree, root)?.includes(id) === false) {
    fail(
      "XTDE3362",
      `the accumulator ${id.split(" ")[0]} does not apply to this document; list it in use-accumulators`,
    );
  }
  const ofTree = walks.get(tree, root) ?? walks.set(tree, root, new Map());
  const walk = ofTree.get(id) ?? new Walk(tree, root, invokerOf(step));
  ofTree.set(id, walk);
  return walk.valueAt(handle, isAfter);
}

/** A document that is read twice has the accumulators that either reader asks for. */
export function restrictAccumulators(context: DynamicContext, items: Sequence, ids: readonly string[]): Sequence {
  const { applicable } = context.state(ACCUMULATORS);
  for (const item of items) {
    if (!isNode(item)) continue;
    const root = item.tree.root(item.handle);
    applicable.set(item.tree, root, [...new Set([...(applicable.get(item.tree, root) ?? EMPTY), ...ids])]);
  }
  return items;
}

export function linkAccumulators(context: DynamicContext, copy: Item, original: Item): Item {
  if (!isNode(copy) || !isNode(original)) return copy;
  const { originals } = context.state(ACCUMULATORS);
  const link = (next: (tree: Tree, node: Handle, top: Handle) => Handle): void => {
    let from = original.handle;
    for (let to = copy.handle; to !== NONE && from !== NONE; to = next(copy.tree, to, copy.handle)) {
      originals.set(copy.tree, to, originals.get(original.tree, from) ?? new NodeItem(original.tree, from));
      from = next(original.tree, from, original.handle);
    }
  };
  link((tree, node, top) => tree.nextInSubtree(node, top));
  link((tree, node) => tree.parent(node));
  return copy;
}

/** As `Q{uri}local`. */
export function accumulatorKey(namespaces: NamespaceBindings, name: string): string {
  return expandedName(readEQName(name, namespaces) ?? fail("XTDE3340", `"${name}" is not a valid name`));
}
