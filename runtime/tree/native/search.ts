import { NONE } from "../tree.js";
import { NEXT_NAMED } from "./layout.js";
import type { NameEntry } from "./name-table.js";

/** The index of the first member of an ascending list that is above `handle`. */
export const indexAbove = (handles: readonly number[], handle: number): number => {
  let low = 0;
  let high = handles.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (handles[middle] > handle) high = middle;
    else low = middle + 1;
  }
  return low;
};

/** The first element with the entry's name after `node` in document order. */
export const firstNamedAfter = (records: Int32Array, entry: NameEntry, node: number): number => {
  if (entry.last <= node) return NONE;
  if (entry.first > node) return entry.first;

  entry.elements ??= [entry.first];
  const { elements } = entry;
  for (let known = elements[elements.length - 1]; known <= node; ) {
    known = records[known + NEXT_NAMED];
    elements.push(known);
  }
  return elements[indexAbove(elements, node)];
};
