import type { Atomic } from "../../runtime/atomic/atomic.js";
import { isNumeric } from "../../runtime/atomic/numeric.js";
import { itemHandedOutAs } from "../../runtime/boundary/exact-items.js";
import { stringValueOf } from "../../runtime/items/atomize.js";
import { type FunctionItem, type Item, isAtomic, type MapItem } from "../../runtime/items/item.js";
import { type Sequence, toArray } from "../../runtime/items/sequence.js";
import { serializeNode } from "../../runtime/tree/markup/serialize-node.js";
import { XmlNode } from "../../runtime/tree/native/xml-node.js";
import type { NodeItem } from "../../runtime/tree/node-item.js";
import { ATTRIBUTE, NAMESPACE, TEXT } from "../../runtime/tree/tree.js";

/** The item behind a value that a query's `items` gave. */
export function itemOf(exact: unknown): Item {
  if (exact instanceof XmlNode) return exact.xqcItem;
  if (typeof exact === "number" || typeof exact === "bigint" || typeof exact === "boolean") return exact;
  return (typeof exact === "object" && exact !== null ? itemHandedOutAs(exact) : undefined) ?? String(exact);
}

function nodeToText({ tree, handle }: NodeItem): string {
  const kind = tree.kind(handle);
  const isPlain = kind === ATTRIBUTE || kind === TEXT || kind === NAMESPACE;
  return isPlain ? tree.stringValue(handle) : serializeNode(tree, handle);
}

function functionToText({ name, signature }: FunctionItem): string {
  return `${name ?? "(anonymous-function)"}#${signature.parameters.length}`;
}

/** Atomic values, attributes and text nodes as plain text, other nodes as XML, maps and arrays as JSON. */
export function itemToText(item: Item, style: JsonStyle = {}): string {
  if (isAtomic(item)) return stringValueOf(item);
  if (item.kind === "node") return nodeToText(item);
  return item.kind === "function" ? functionToText(item) : itemToJson(item, style);
}

export interface JsonStyle {
  readonly hasDecimalStrings?: boolean;
}

function atomicToJson(value: Atomic, { hasDecimalStrings }: JsonStyle): string {
  const text = stringValueOf(value);
  if (typeof value !== "object") return typeof value === "string" ? JSON.stringify(text) : text;
  if (!isNumeric(value) || (value.kind === "decimal" && hasDecimalStrings)) return JSON.stringify(text);
  return value.kind === "double" || value.kind === "float" ? JSON.stringify(Number(text)) : text;
}

function valueToJson(sequence: Sequence, style: JsonStyle): string {
  const items = toArray(sequence);
  if (items.length === 0) return "null";
  return items.length === 1 ? itemToJson(items[0], style) : itemsToJson(items, style);
}

function mapToJson(map: MapItem, style: JsonStyle): string {
  const values = map.values().map((value) => valueToJson(value, style));
  return `{${map
    .keys()
    .map((key, index) => `${JSON.stringify(stringValueOf(key))}:${values[index]}`)
    .join(",")}}`;
}

/** The JSON of the item's JavaScript value, but with every digit of an integer or a decimal. */
export function itemToJson(item: Item, style: JsonStyle = {}): string {
  if (isAtomic(item)) return atomicToJson(item, style);
  if (item.kind === "map") return mapToJson(item, style);
  if (item.kind !== "array") return JSON.stringify(itemToText(item));
  return `[${Array.from({ length: item.size }, (_, index) => valueToJson(item.member(index), style)).join(",")}]`;
}

export function itemsToJson(items: readonly Item[], style: JsonStyle = {}): string {
  return `[${items.map((item) => itemToJson(item, style)).join(",")}]`;
}
