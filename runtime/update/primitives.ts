import type { QName } from "../atomic/qname.js";
import { fail } from "../errors/errors.js";
import type { FunctionItem, Item } from "../items/item.js";
import type { NodeItem } from "../tree/node-item.js";
import { ANY_SEQUENCE, type FunctionSignature } from "../types/sequence-type.js";

// An updating expression has no value of its own, so it is compiled to one whose value is its pending updates. Commas,
// loops, calls and `try` then merge or drop them as they do any items, and no rewrite can lose or repeat one.

export type InsertPosition = "before" | "after" | "first" | "into" | "last";

export interface NewAttribute {
  readonly name: QName;
  readonly value: string;
}

/** What is inserted, or what takes a node's place. */
export interface Content {
  readonly attributes: readonly NewAttribute[];
  /** An element whose children are the other nodes, and whose namespaces are those of their future parent. */
  readonly holder: NodeItem | undefined;
}

/** The update primitives of XQuery Update 3.0 §8.1, without their targets. */
export type Change =
  | { readonly kind: "insert"; readonly position: InsertPosition; readonly content: Content }
  | { readonly kind: "delete" }
  | { readonly kind: "replace"; readonly content: Content }
  | { readonly kind: "value"; readonly value: string }
  | { readonly kind: "rename"; readonly name: QName }
  | { readonly kind: "put"; readonly uri: string; readonly parameters: Item | undefined };

/** An item that only travels through sequences. The rules on categories keep it from every query. */
export abstract class OpaqueItem implements FunctionItem {
  get kind(): "function" {
    return "function";
  }

  get name(): undefined {
    return undefined;
  }

  get signature(): FunctionSignature {
    return { parameters: [], result: ANY_SEQUENCE };
  }

  invoke(): never {
    return fail("XUST0001", "an update is not a value");
  }
}

export class Update extends OpaqueItem {
  constructor(
    readonly target: NodeItem,
    readonly change: Change,
  ) {
    super();
  }
}
