import { type Atomic, atomicToString } from "../atomic/atomic.js";
import type { Collation } from "../compare/collation.js";
import { EquivalenceTable } from "../compare/equivalence-table.js";
import type { FunctionItem } from "../items/item.js";
import type { DynamicContext } from "../run/context.js";
import { Key } from "./keys.js";

// The kinds of key differ in what they file a node under, so that a stylesheet holds only the comparisons that it needs.

/** For XSLT 1.0, which compares every value as a string. */
export function createStringKey(entries: FunctionItem, name: string): Key {
  return new Key(name, entries, atomicToString);
}

/** For a key whose values are all text, by code points. Nothing else equals one of them. */
export function createTextKey(entries: FunctionItem, name: string): Key {
  return new Key(name, entries, textIn);
}

function textIn(value: Atomic): string | undefined {
  if (typeof value === "string") return value;
  return typeof value === "object" && value.kind === "typedString" ? value.value : undefined;
}

function isNotANumber(value: Atomic): boolean {
  return typeof value === "object" && (value.kind === "double" || value.kind === "float") && Number.isNaN(value.value);
}

export function createValueKey(
  context: DynamicContext,
  entries: FunctionItem,
  name: string,
  isComposite: boolean,
  collation: Collation | undefined,
): Key {
  const classes = new EquivalenceTable(collation, context);
  const labelOf = (value: Atomic): string | number | undefined =>
    (collation === undefined ? textIn(value) : undefined) ?? (isNotANumber(value) ? undefined : classes.add(value));
  if (!isComposite) return new Key(name, entries, labelOf);
  const join = (values: readonly Atomic[]): string => values.map((value) => classes.add(value)).join();
  return new Key(name, entries, atomicToString, join);
}
