import type { Item } from "./item.js";

/** What sort of item this is, for a message. */
export function describeKind(item: Item): string {
  if (typeof item !== "object")
    return `an xs:${typeof item === "string" || typeof item === "boolean" ? typeof item : "integer"}`;
  if ("type" in item) return `an xs:${item.type}`;
  return item.kind === "array" ? "an array" : `a ${item.kind}`;
}
