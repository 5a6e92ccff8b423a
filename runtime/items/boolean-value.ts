import { fail } from "../errors/errors.js";
import { describeKind } from "./describe.js";
import { type Item, isNode } from "./item.js";
import { itemAt, type Sequence } from "./sequence.js";

export function effectiveBoolean(sequence: Sequence): boolean {
  if (sequence.length === 0) return false;
  const first = itemAt(sequence, 0);
  if (sequence.length === 1) return effectiveBooleanOfItem(first);
  if (isNode(first)) return true;
  return fail(
    "FORG0006",
    `a sequence of several items that starts with ${describeKind(first)} is neither true nor false`,
  );
}

export function effectiveBooleanOfItem(item: Item | undefined): boolean {
  if (typeof item !== "object") return Boolean(item);
  switch (item.kind) {
    case "node":
      return true;
    case "typedString":
    case "derivedInteger":
    case "double":
    case "float":
      return Boolean(item.value);
    case "decimal":
      return item.unscaled !== 0;
    default:
      return fail("FORG0006", `${describeKind(item)} is neither true nor false`);
  }
}
