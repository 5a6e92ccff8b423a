import { type FunctionItem, type Item, isNode } from "../items/item.js";
import { EMPTY, type Sequence, toArray } from "../items/sequence.js";
import type { NodeItem } from "../tree/node-item.js";
import { type Handle, NONE } from "../tree/tree.js";
import { ANY_SEQUENCE, type FunctionSignature } from "../types/sequence-type.js";

const SIGNATURE: FunctionSignature = { parameters: [ANY_SEQUENCE], result: ANY_SEQUENCE };

class Selection {
  private last = 0;
  private positions: Map<Handle, number> | undefined;

  /** `NONE` stands for a node of another tree than the origin's. */
  constructor(readonly handles: readonly Handle[]) {}

  /** Nodes are mostly asked about in their order, which needs no table. */
  positionOf(node: Handle): number {
    const { handles } = this;
    if (this.last < handles.length && handles[this.last] === node) return ++this.last;
    if (this.last > 0 && handles[this.last - 1] === node) return this.last;
    this.positions ??= new Map(handles.map((handle, index) => [handle, index + 1]));
    return this.positions.get(node) ?? 0;
  }
}

/** Where each node stands among those that a pattern's step selects from an origin. As a function: how many they are. */
export class PlaceTable implements FunctionItem {
  readonly kind = "function";
  readonly name = undefined;
  readonly signature = SIGNATURE;
  private readonly trees = new Map<number, Map<Handle, Selection>>();

  get({ tree, handle }: NodeItem): Selection | undefined {
    return this.trees.get(tree.id)?.get(handle);
  }

  set({ tree, handle }: NodeItem, nodes: readonly NodeItem[]): void {
    const handles = nodes.map((node) => (node.tree.id === tree.id ? node.handle : NONE));
    const origins = this.trees.get(tree.id) ?? new Map<Handle, Selection>();
    this.trees.set(tree.id, origins.set(handle, new Selection(handles)));
  }

  invoke(origins: Sequence): Sequence {
    const origin: Item | undefined = toArray(origins)[0];
    return origin !== undefined && isNode(origin) ? [sizeIn(this, origin)] : EMPTY;
  }
}

export function newPlaceTable(): PlaceTable {
  return new PlaceTable();
}

export function hasPlaces(table: PlaceTable, origin: NodeItem): boolean {
  return table.get(origin) !== undefined;
}

export function withPlaces(table: PlaceTable, origin: NodeItem, nodes: readonly NodeItem[]): PlaceTable {
  table.set(origin, nodes);
  return table;
}

/** 0 for a node that is not selected. */
export function positionIn(table: PlaceTable, origin: NodeItem, node: NodeItem): number {
  return table.get(origin)?.positionOf(node.handle) ?? 0;
}

export function sizeIn(table: PlaceTable, origin: NodeItem): number {
  return table.get(origin)?.handles.length ?? 0;
}
