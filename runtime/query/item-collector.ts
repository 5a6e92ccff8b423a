import type { Item } from "../items/item.js";
import { checkItemCount, checkSequenceLength } from "../limits/limits.js";
import type { DynamicContext } from "../run/context.js";
import { NodeItem } from "../tree/node-item.js";
import type { Handle, Tree } from "../tree/tree.js";
import type { Collector } from "./query.js";

class ItemCollector implements Collector {
  readonly items: Item[] = [];
  done = false;

  constructor(
    private readonly limit: number,
    private readonly checkLength?: (length: number) => void,
  ) {}

  item(item: Item): void {
    this.checkLength?.(this.items.length + 1);
    this.done = this.items.push(item) >= this.limit;
  }

  node(tree: Tree, handle: Handle): void {
    this.item(new NodeItem(tree, handle));
  }
}

export function collectItems(_context: DynamicContext, limit: number): Collector {
  return new ItemCollector(limit, checkSequenceLength);
}

/** For distinct nodes, which take memory only in proportion to their documents. */
export function collectDistinctNodes(_context: DynamicContext, limit: number): Collector {
  return new ItemCollector(limit, checkItemCount);
}

/** For a result of at most one item, whose bundle then holds no checks of limits. */
export function collectItem(_context: DynamicContext, limit: number): Collector {
  return new ItemCollector(limit);
}
