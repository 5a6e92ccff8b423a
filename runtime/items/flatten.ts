import type { Item } from "./item.js";
import { append, itemAt, type Sequence } from "./sequence.js";

export function arrayFlatten(input: Sequence): Sequence {
  const items: Item[] = [];
  flattenInto(items, input);
  return items;
}

function flattenInto(items: Item[], input: Sequence): void {
  for (let position = 0; position < input.length; position++) {
    const item = itemAt(input, position);
    if (typeof item === "object" && item.kind === "array") {
      for (let index = 0; index < item.size; index++) flattenInto(items, item.member(index));
    } else {
      append(items, item);
    }
  }
}
