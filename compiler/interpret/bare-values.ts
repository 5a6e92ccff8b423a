import { atomicToString } from "../../runtime/atomic/atomic.js";
import { boxDouble, boxFloat } from "../../runtime/atomic/floating.js";
import type { Integer } from "../../runtime/atomic/integer.js";
import { boxAnyUri, boxUntyped } from "../../runtime/atomic/typed-string.js";
import { type Item, isAtomic } from "../../runtime/items/item.js";
import type { Loose } from "../../runtime/items/loose.js";
import type { ItemType } from "../../runtime/types/sequence-type.js";
import * as helpers from "../../runtime/v1/index.js";
import type { Expression } from "../expression/expression.js";
import type { HelperName } from "../library/declare.js";
import type { Frame } from "./frame.js";
import { expect, itemOf } from "./walk.js";

// Helpers take and give bare values, as compiler/library/declare.ts describes.

export function callHelper(name: HelperName, args: readonly unknown[]): Loose {
  const helper = helpers[name];
  if (typeof helper !== "function") throw new TypeError(`${name} is not a function`);
  return Reflect.apply(helper, undefined, args);
}

const BARE_TYPES: ReadonlySet<string> = new Set(["string", "anyURI", "untypedAtomic", "double", "float", "integer"]);

export function hasBareForm(type: ItemType): boolean {
  return type.kind === "atomic" && BARE_TYPES.has(type.name);
}

/** For an item of a type that has a bare form. */
export function unwrap(item: Item): Item {
  return typeof item === "object" && "value" in item ? item.value : item;
}

export function unbox(item: Item, type: ItemType): Item {
  return typeof item === "object" && hasBareForm(type) ? unwrap(item) : item;
}

export function box<T extends Loose>(value: T, type: ItemType): T | Item {
  if (type.kind !== "atomic") return value;
  if (typeof value === "number")
    return type.name === "double" ? boxDouble(value) : type.name === "float" ? boxFloat(value) : value;
  if (typeof value !== "string") return value;
  return type.name === "anyURI" ? boxAnyUri(value) : type.name === "untypedAtomic" ? boxUntyped(value) : value;
}

function isBareNumber(item: Item): item is Integer {
  return typeof item === "number" || typeof item === "bigint";
}

/** An integer, a float or a double, as JavaScript's comparisons take it. */
export function bareNumber(item: Item): Integer {
  return expect(unwrap(item), isBareNumber);
}

export function integerOf(expression: Expression, frame: Frame): Integer | undefined {
  const item = itemOf(expression, frame);
  return item === undefined ? undefined : bareNumber(item);
}

export function textOf(item: Item | undefined): string {
  return atomicToString(expect(item, isAtomic));
}
