import { fail } from "../errors/errors.js";
import type { Item } from "../items/item.js";
import type { Sequence } from "../items/sequence.js";
import type { NodeItem } from "../tree/node-item.js";
import type { Tree } from "../tree/tree.js";
import { OpaqueItem, Update } from "./primitives.js";
import { TreeChanges } from "./tree-changes.js";

export interface Put {
  readonly node: NodeItem;
  readonly parameters: Item | undefined;
}

/** A pending update list that is ready to apply: sorted by tree and node, and free of conflicts. */
export class PendingUpdates extends OpaqueItem {
  /** By URI. */
  readonly puts = new Map<string, Put>();
  readonly #byTree = new Map<number, TreeChanges>();

  /** Any other item among `updates` is what a simple function gave to `invoke updating`, and is dropped. */
  constructor(
    updates: Sequence,
    private readonly inherits: boolean,
  ) {
    super();
    let changes: TreeChanges | undefined;
    for (const update of updates) {
      if (!(update instanceof Update)) continue;
      const { target, change } = update;
      if (change.kind === "put") this.#put(change.uri, { node: target, parameters: change.parameters });
      else {
        if (changes?.tree !== target.tree) changes = this.changesIn(target.tree);
        changes.add(target.handle, change);
      }
    }
  }

  get trees(): Iterable<TreeChanges> {
    return this.#byTree.values();
  }

  changesIn(tree: Tree): TreeChanges {
    const changes = this.#byTree.get(tree.id) ?? new TreeChanges(tree, this.inherits);
    this.#byTree.set(tree.id, changes);
    return changes;
  }

  #put(uri: string, put: Put): void {
    if (this.puts.has(uri)) fail("XUDY0031", `two calls of put() store "${uri}"`);
    this.puts.set(uri, put);
  }
}

/** Ends a snapshot: all the updates of a query, or of a `modify` clause. */
export function pendingUpdates(updates: Sequence, inherits: boolean): PendingUpdates {
  const pending = new PendingUpdates(updates, inherits);
  for (const changes of pending.trees) changes.checkAttributes();
  return pending;
}

/** The updates of a `try`, whose conflicts it can catch. */
export function compatibleUpdates(updates: Sequence): Sequence {
  new PendingUpdates(updates, true);
  return updates;
}
