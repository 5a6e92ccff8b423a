import type { Atomic } from "../atomic/atomic.js";
import { shortestDecimal } from "../atomic/decimal.js";
import { Double } from "../atomic/floating.js";
import { normalizeInteger } from "../atomic/integer.js";
import { type AtomicTypeName, derivesFrom } from "../atomic/type-names.js";
import { castAtomic } from "../cast/cast.js";
import { type Item, isAtomic, isCallable } from "../items/item.js";
import { append, type Sequence } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";
import { convertSequence } from "../types/convert.js";
import { allowsMany, type ItemType, type SequenceType } from "../types/sequence-type.js";
import { itemHandedOutAs } from "./exact-items.js";
import { functionFromHost } from "./functions.js";
import { failMissingInput } from "./input-node.js";
import { Level } from "./level.js";
import { viewOf } from "./views.js";

/** A variable, an argument or a host function's result, converted to its declared type and checked against it. */
export function fromHost(value: unknown, type: SequenceType, role: string, context: DynamicContext): Sequence {
  const level = new Level(context);
  const items: Item[] = [];
  for (const member of Array.isArray(value) && isSequenceOfMembers(value, type) ? value : [value]) {
    const item = itemFromHost(member, type.item, level);
    if (item !== undefined) append(items, item);
  }
  return convertSequence(items, type, role);
}

/** The context item. */
export function inputItem(context: DynamicContext): Item {
  const { input } = context;
  context.contextItem ??= isWhole(input) ? input : viewOf(input, new Level(context));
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

function isWhole(value: unknown): value is number {
  return Number.isSafeInteger(value) && !Object.is(value, -0);
}

function itemFromHost(value: unknown, type: ItemType, level: Level): Item | undefined {
  if (typeof value === "function" && type.kind === "function") {
    return functionFromHost(value, type.signature, level.context);
  }
  const target = type.kind === "atomic" ? type.name : "anyAtomicType";
  const item = typeof value === "number" ? numberFromHost(value, target) : viewOf(value, level);
  return item !== undefined && isAtomic(item) && standsFor(value, item, target) ? castAtomic(item, target) : item;
}

function numberFromHost(value: number, target: AtomicTypeName): Atomic {
  if (isWhole(value)) return value;
  if (!derivesFrom(target, "decimal") || !Number.isFinite(value)) return new Double(value);
  return Number.isInteger(value) && target !== "decimal" ? normalizeInteger(BigInt(value)) : shortestDecimal(value);
}

/** JavaScript has one type where XML Schema has a family, so the declared type picks the member. */
function standsFor(value: unknown, item: Atomic, target: AtomicTypeName): boolean {
  if (typeof item === "string") {
    return target === "decimal" || target === "anyURI" || target === "untypedAtomic" || derivesFrom(target, "string");
  }
  if (typeof item === "number" || typeof item === "bigint") return derivesFrom(target, "integer");
  if (typeof value === "number") return target === "float";
  return value instanceof Uint8Array ? target === "hexBinary" : value instanceof Date && target === "dateTimeStamp";
}
