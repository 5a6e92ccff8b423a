import type { FunctionItem } from "../items/item.js";
import { EMPTY, type Sequence } from "../items/sequence.js";
import { ANY_SEQUENCE, type FunctionSignature } from "../types/sequence-type.js";

const SIGNATURE: FunctionSignature = { parameters: [], result: ANY_SEQUENCE };

/**
 * Working state, such as a key's indexes, that a stylesheet keeps in a variable of the compiler's making. A variable
 * holds items, so this passes for a function. No expression of the author's can reach it.
 */
export class Opaque implements FunctionItem {
  readonly kind = "function";
  readonly name = undefined;
  readonly signature = SIGNATURE;

  invoke(): Sequence {
    return EMPTY;
  }
}

/** Gives a helper plain data that the compiler wrote as JSON. It is read at compile time. */
export function constantData(json: string): unknown {
  return JSON.parse(json);
}
