import { boxUntyped } from "../atomic/typed-string.js";
import { fail } from "../errors/errors.js";
import { createArray } from "../items/array.js";
import { type ArrayItem, type Item, isAtomic, isCallable, type MapItem } from "../items/item.js";
import { append, itemAt, type Sequence } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";
import { convertSequence } from "../types/convert.js";
import { matchesItemType } from "../types/match.js";
import { allowsMany, type ItemType, type MapType, type SequenceType } from "../types/sequence-type.js";
import { ATOMIC_READERS, numberItem, readerNameOf } from "./atomic-readers.js";
import { ConvertedMap } from "./converted-map.js";
import { itemHandedOutAs } from "./exact-items.js";
import { functionFromHost } from "./functions.js";
import { failMissingInput } from "./input-node.js";
import { Level } from "./level.js";
import { hasTag } from "./tags.js";
import { atomicsFromHost, nodesFromHost } from "./typed-values.js";
import { viewOf } from "./views.js";

/** A variable, an argument or a host function's result, converted to its declared type and checked against it. */
export function fromHost(value: unknown, type: SequenceType, role: string, context: DynamicContext): Sequence {
  const { item, occurrence } = type;
  if (item.kind === "node") return nodesFromHost(value, { item, occurrence }, role, context);
  if (item.kind === "atomic") {
    return atomicsFromHost(value, { item, occurrence }, role, context, ATOMIC_READERS[readerNameOf(item.name)]);
  }
  const level = new Level(context);
  const items: Item[] = [];
  for (const member of Array.isArray(value) && isSequenceOfMembers(value, type) ? value : [value]) {
    const converted = itemFromHost(member, item, role, level);
    if (converted !== undefined) append(items, converted);
  }
  return convertSequence(items, type, role);
}

/** The context item. */
export function inputItem(context: DynamicContext): Item {
  const { input } = context;
  context.contextItem ??= typeof input === "number" ? numberItem(input, context) : viewOf(input, new Level(context));
  return context.contextItem ?? failMissingInput();
}

function isSequenceOfMembers(values: readonly unknown[], type: SequenceType): boolean {
  if (type.item.kind !== "array") return true;
  if (allowsMany(type.occurrence)) return values.every((value) => Array.isArray(value) || isExactArray(value));
  return values.length === 1 && isExactArray(values[0]);
}

function isExactArray(value: unknown): boolean {
  const item = typeof value === "object" && value !== null ? itemHandedOutAs(value) : undefined;
  return item !== undefined && isCallable(item) && item.kind === "array";
}

/** Data that has the declared type as it is gets read in place. Other data is converted, member by member. */
function itemFromHost(value: unknown, type: ItemType, role: string, level: Level): Item | undefined {
  const { context } = level;
  if (typeof value === "number") return numberItem(value, context);
  if (typeof value === "function" && type.kind === "function") return functionFromHost(value, type.signature, context);
  const view = viewOf(value, level);
  if (view === undefined || !isCallable(view) || view === value || view.kind !== type.kind) return view;
  if (matchesItemType(view, type)) return view;
  if (type.kind === "array" && Array.isArray(value)) return convertMembers(value, type.member, role, context);
  if (type.kind === "map" && hasTag(value, "Map")) return convertEntries(value, type, role, context);
  if (type.kind !== "map" || !hasTag(value, "Object")) return view;
  // An object's keys are all strings, so they stand for values of any type.
  const isText = type.key === "anyAtomicType" || type.key === "string";
  const entries = Object.entries(value).map(([key, member]) => [isText ? key : boxUntyped(key), member] as const);
  return convertEntries(entries, type, role, context);
}

function convertMembers(members: unknown[], type: SequenceType, role: string, context: DynamicContext): ArrayItem {
  return createArray(
    Array.from(members, (member, index) => fromHost(member, type, `member ${index + 1} of ${role}`, context)),
  );
}

function convertEntries(
  entries: Iterable<readonly [unknown, unknown]>,
  type: MapType,
  role: string,
  context: DynamicContext,
): MapItem {
  const keyType: SequenceType = { item: { kind: "atomic", name: type.key }, occurrence: "" };
  const map = new ConvertedMap();
  for (const [hostKey, value] of entries) {
    const key = itemAt(fromHost(hostKey, keyType, `a key of ${role}`, context), 0);
    if (!isAtomic(key) || map.get(key) !== undefined) fail("XQDY0137", `${role} has the key "${key}" twice`);
    map.add(key, fromHost(value, type.value, `the member "${key}" of ${role}`, context));
  }
  return map;
}
