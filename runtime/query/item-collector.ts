import type { Item } from "../items/item.js";
import { append } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";
import { NodeItem } from "../tree/node-item.js";
import type { Handle, Tree } from "../tree/tree.js";
import type { Collector } from "./query.js";

class ItemCollector implements Collector {
  readonly items: Item[] = [];
  done = false;

  constructor(private readonly limit: number) {}

  item(item: Item): void {
    append(this.items, item);
    this.done = this.items.length >= this.limit;
  }

  node(tree: Tree, handle: Handle): void {
    this.item(new NodeItem(tree, handle));
  }
}

export function collectItems(_context: DynamicContext, limit: number): Collector {
  return new ItemCollector(limit);
}
