import { atomicToString, typeOfAtomic } from "../atomic/atomic.js";
import { fail } from "../errors/errors.js";
import { type Item, isAtomic } from "../items/item.js";
import { itemAt, type Sequence, toSequence } from "../items/sequence.js";
import type { SequenceType } from "./sequence-type.js";
import { kindTestName, typeToString } from "./type-text.js";

const QUOTED_LENGTH = 40;

/** Raises the error for a value that does not match. `actual` is the value, or the item of it that is at fault. */
export function failType(code: string, role: string, required: SequenceType, actual: Item | Sequence): never {
  return failMismatch(code, role, required, describeValue(toSequence(actual)));
}

export function failMismatch(code: string, role: string, required: SequenceType, found: string): never {
  return fail(code, `${role} must be ${typeToString(required)}, but is ${found}`);
}

export function describeValue(value: Sequence): string {
  if (value.length === 0) return "an empty sequence";
  return value.length === 1 ? describeItem(itemAt(value, 0)) : "a sequence of several items";
}

function describeItem(item: Item): string {
  if (isAtomic(item)) {
    const text = atomicToString(item);
    return `the xs:${typeOfAtomic(item)} "${text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text}"`;
  }
  if (item.kind === "node") return `${kindTestName(item.tree.kind(item.handle))}(${item.tree.name(item.handle) ?? ""})`;
  return item.kind === "array" ? "an array" : `a ${item.kind}`;
}
