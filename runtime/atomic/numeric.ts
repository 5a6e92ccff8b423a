import type { Item } from "../items/item.js";
import type { DecimalValue, Numeric } from "./atomic.js";

/** Whether the item is an instance of xs:decimal, as every integer is. */
export function isDecimalValue(item: Item): item is DecimalValue {
  if (typeof item === "object") return item.kind === "decimal" || item.kind === "derivedInteger";
  return typeof item === "number" || typeof item === "bigint";
}

export function isNumeric(item: Item): item is Numeric {
  return isDecimalValue(item) || (typeof item === "object" && (item.kind === "double" || item.kind === "float"));
}

export function numericToDouble(value: Numeric): number {
  if (typeof value !== "object") return Number(value);
  return value.kind === "decimal" ? value.toDouble() : Number(value.value);
}

export function numericToFloat(value: Numeric): number {
  return Math.fround(numericToDouble(value));
}
