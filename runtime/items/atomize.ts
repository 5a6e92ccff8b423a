import { type Atomic, atomicToString } from "../atomic/atomic.js";
import { boxUntyped } from "../atomic/typed-string.js";
import { fail } from "../errors/errors.js";
import { checkSequenceLength } from "../limits/limits.js";
import { COMMENT, type Handle, NAMESPACE, PROCESSING_INSTRUCTION, type Tree } from "../tree/tree.js";
import { describeKind } from "./describe.js";
import { type Item, isCallable } from "./item.js";
import { append, itemAt, type Sequence } from "./sequence.js";

export function typedValue(tree: Tree, handle: Handle): Atomic {
  const kind = tree.kind(handle);
  const text = tree.stringValue(handle);
  return kind === COMMENT || kind === PROCESSING_INSTRUCTION || kind === NAMESPACE ? text : boxUntyped(text);
}

function atomizeInto(atomics: Atomic[], item: Item): void {
  if (typeof item !== "object") {
    append(atomics, item);
    return;
  }
  switch (item.kind) {
    case "node":
      append(atomics, typedValue(item.tree, item.handle));
      break;
    case "array":
      for (let index = 0; index < item.size; index++) atomizeAllInto(atomics, item.member(index));
      break;
    case "map":
    case "function":
      fail("FOTY0013", `${describeKind(item)} cannot be atomized`);
      break;
    default:
      append(atomics, item);
  }
}

function atomizeAllInto(atomics: Atomic[], sequence: Sequence): void {
  for (let index = 0; index < sequence.length; index++) atomizeInto(atomics, itemAt(sequence, index));
}

export function atomizeSequence(sequence: Sequence): Atomic[] {
  checkSequenceLength(sequence.length);
  const atomics: Atomic[] = [];
  atomizeAllInto(atomics, sequence);
  return atomics;
}

/** `fn:string`. */
export function stringValueOf(item: Item | undefined): string {
  if (typeof item === "string") return item;
  if (item === undefined) return "";
  if (typeof item === "object" && item.kind === "node") return item.tree.stringValue(item.handle);
  if (isCallable(item)) fail("FOTY0014", `${describeKind(item)} has no string value`);
  return atomicToString(item);
}
