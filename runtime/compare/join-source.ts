import type { Item } from "../items/item.js";
import { append } from "../items/sequence.js";
import { checkSequenceLength } from "../limits/limits.js";
import { NodeItem } from "../tree/node-item.js";
import type { Handle, Tree } from "../tree/tree.js";
import { IntegerList } from "./integer-list.js";

/** The items that a join looks among. For as long as they are nodes of one native tree, only their handles are kept. */
export class JoinSource {
  length = 0;
  private tree: Tree | undefined = undefined;
  private readonly handles = new IntegerList();
  private items: Item[] | undefined = undefined;

  add(item: Item): void {
    if (item instanceof NodeItem) this.addNode(item.tree, item.handle);
    else this.addBoxed(item);
  }

  addNode(tree: Tree, handle: Handle): void {
    this.tree ??= tree;
    if (this.items !== undefined || tree !== this.tree || typeof handle !== "number") {
      this.addBoxed(new NodeItem(tree, handle));
      return;
    }
    this.handles.push(handle);
    checkSequenceLength(++this.length);
  }

  itemsAt(rows: ArrayLike<number>): Item[] {
    const found: Item[] = [];
    for (let index = 0; index < rows.length; index++) found.push(this.at(rows[index]));
    return found;
  }

  at(row: number): Item {
    const { tree, items } = this;
    if (items !== undefined) return items[row];
    if (tree === undefined) throw new RangeError("a join has no such row");
    return new NodeItem(tree, this.handles.get(row));
  }

  private addBoxed(item: Item): void {
    this.items ??= Array.from({ length: this.length }, (_, row) => this.at(row));
    append(this.items, item);
    this.length++;
  }
}
