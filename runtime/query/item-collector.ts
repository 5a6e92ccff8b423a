import type { Item } from "../items/item.js";
import { checkSequenceLength } from "../limits/limits.js";
import type { DynamicContext } from "../run/context.js";
import { NodeItem } from "../tree/node-item.js";
import type { Handle, Tree } from "../tree/tree.js";
import type { Collector } from "./query.js";

class ItemCollector implements Collector {
  readonly items: Item[] = [];
  done = false;

  constructor(private readonly limit: number) {}

  item(item: Item): void {
    this.done = this.items.push(item) >= this.limit;
  }

  node(tree: Tree, handle: Handle): void {
    this.item(new NodeItem(tree, handle));
  }
}

class BoundedCollector extends ItemCollector {
  override item(item: Item): void {
    checkSequenceLength(this.items.length + 1);
    super.item(item);
  }
}

export const collectItems = (_context: DynamicContext, limit: number): Collector => new BoundedCollector(limit);

/** For a result of at most one item, whose bundle then holds no checks of limits. */
export const collectItem = (_context: DynamicContext, limit: number): Collector => new ItemCollector(limit);
