import type { Atomic } from "../atomic/atomic.js";
import { decimalToDouble } from "../atomic/decimal.js";
import type { ArrayItem, Item, MapItem } from "../items/item.js";
import { itemAt, type Sequence, toArray } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";
import { allowsMany, type SequenceType } from "../types/sequence-type.js";
import { handOut, toExactItem } from "./exact-items.js";
import { functionToHost } from "./functions.js";
import { plainToHost } from "./plain-to-host.js";

/** An item as a JavaScript value. */
export function toHost(item: Item, context: DynamicContext): unknown {
  if (typeof item === "object" && item.kind === "function") return functionToHost(item, context);
  return convert(item, context, toHost);
}

/** `toHost` for items that neither are nor hold functions, which need the conversions in both directions. */
export function dataToHost(item: Item, context: DynamicContext): unknown {
  return convert(item, context, dataToHost);
}

/** `T` is a value, `T?` a value or `undefined`, and `T*` and `T+` are an array. */
export function sequenceToHost(sequence: Sequence, type: SequenceType, context: DynamicContext): unknown {
  if (allowsMany(type.occurrence)) return toArray(sequence).map((item) => toHost(item, context));
  return sequence.length === 0 ? undefined : toHost(itemAt(sequence, 0), context);
}

type Conversion = (item: Item, context: DynamicContext) => unknown;

/** A value in a map or an array: `null`, the one item, or an array of several. */
export function memberToHost(value: Sequence, context: DynamicContext, conversion: Conversion): unknown {
  if (value.length === 1) return conversion(itemAt(value, 0), context);
  return value.length === 0 ? null : toArray(value).map((item) => conversion(item, context));
}

function convert(item: Item, context: DynamicContext, conversion: Conversion): unknown {
  if (typeof item !== "object") return plainToHost(item);
  switch (item.kind) {
    case "node":
      return item.tree.toHost(item.handle);
    case "map":
      return mapToHost(item, context, conversion);
    case "array":
      return arrayToHost(item, context, conversion);
    case "function":
      return toExactItem(item);
    default:
      return atomicToHost(item, context);
  }
}

export function atomicToHost(value: Atomic, context?: DynamicContext): unknown {
  if (typeof value !== "object") return plainToHost(value);
  if (value.kind === "decimal") return context?.hasDecimalStrings ? value.toString() : decimalToDouble(value);
  return "value" in value ? plainToHost(value.value) : handOut(Object.freeze(value), value);
}

function arrayToHost(array: ArrayItem, context: DynamicContext, conversion: Conversion): unknown[] {
  const members: unknown[] = [];
  for (let index = 0; index < array.size; index++) members.push(memberToHost(array.member(index), context, conversion));
  return members;
}

function mapToHost(map: MapItem, context: DynamicContext, conversion: Conversion): object {
  const keys = map.keys().map((key) => atomicToHost(key, context));
  const values = map.values().map((value) => memberToHost(value, context, conversion));
  if (!keys.every((key) => typeof key === "string")) return new Map(keys.map((key, index) => [key, values[index]]));
  // Assigning to `__proto__` would set the prototype; `fromEntries` defines it, but is slower.
  if (keys.includes("__proto__")) return Object.fromEntries(keys.map((key, index) => [key, values[index]]));
  const object: Record<string, unknown> = {};
  for (let index = 0; index < keys.length; index++) object[keys[index]] = values[index];
  return object;
}
