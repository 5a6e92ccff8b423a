import type { FunctionSignature } from "../types/sequence-type.js";
import type { FunctionItem, Item } from "./item.js";
import { EMPTY, type Sequence } from "./sequence.js";

const SIGNATURE: FunctionSignature = { parameters: [], result: { item: { kind: "item" }, occurrence: "*" } };

/** Something that the optimizer keeps in a variable, and that no query sees. It passes for a function. */
export abstract class OpaqueItem implements FunctionItem {
  readonly kind = "function";
  readonly name = undefined;
  readonly signature = SIGNATURE;

  invoke(): Sequence {
    return EMPTY;
  }
}

/** Narrows the value of such a variable. */
export function opened<T>(item: Item | undefined, type: new (...args: never[]) => T): T {
  if (item instanceof type) return item;
  throw new TypeError(`the optimizer's variable holds no ${type.name}`);
}
