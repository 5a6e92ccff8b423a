import { type FunctionItem, type Item, isNode } from "../items/item.js";
import { EMPTY, type Sequence, toArray } from "../items/sequence.js";
import type { NodeItem } from "../tree/node-item.js";
import type { Handle } from "../tree/tree.js";
import { ANY_SEQUENCE, type FunctionSignature } from "../types/sequence-type.js";

const SIGNATURE: FunctionSignature = { parameters: [ANY_SEQUENCE], result: ANY_SEQUENCE };

interface Selection {
  readonly size: number;
  /** Only of the nodes in the origin's tree. */
  readonly positions: ReadonlyMap<Handle, number>;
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
    const positions = new Map<Handle, number>();
    nodes.forEach((node, index) => {
      if (node.tree.id === tree.id) positions.set(node.handle, index + 1);
    });
    const origins = this.trees.get(tree.id) ?? new Map<Handle, Selection>();
    this.trees.set(tree.id, origins.set(handle, { size: nodes.length, positions }));
  }

  invoke(origins: Sequence): Sequence {
    const origin: Item | undefined = toArray(origins)[0];
    return origin !== undefined && isNode(origin) ? [sizeIn(this, origin)] : EMPTY;
  }
}

export const newPlaceTable = (): PlaceTable => new PlaceTable();

export const hasPlaces = (table: PlaceTable, origin: NodeItem): boolean => table.get(origin) !== undefined;

export function withPlaces(table: PlaceTable, origin: NodeItem, nodes: readonly NodeItem[]): PlaceTable {
  table.set(origin, nodes);
  return table;
}

/** 0 for a node that is not selected. */
export const positionIn = (table: PlaceTable, origin: NodeItem, node: NodeItem): number =>
  table.get(origin)?.positions.get(node.handle) ?? 0;

export const sizeIn = (table: PlaceTable, origin: NodeItem): number => table.get(origin)?.size ?? 0;
