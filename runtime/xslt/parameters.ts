import { adoptMembers, copyMembers } from "../items/array.js";
import type { ArrayItem } from "../items/item.js";
import { EMPTY, type Sequence } from "../items/sequence.js";

// A list of parameters is an array of names and values in turn. Few are passed at once, so a scan beats a table.

function indexOfValue(list: ArrayItem | undefined, name: unknown): number {
  for (let index = 0; list !== undefined && index < list.size; index += 2) {
    if (list.lookup(index) === name) return index + 1;
  }
  return -1;
}

export function hasParameter(list: ArrayItem | undefined, name: string): boolean {
  return indexOfValue(list, name) > 0;
}

export function parameterValue(list: ArrayItem | undefined, name: string): Sequence {
  const index = indexOfValue(list, name);
  return list === undefined || index < 0 ? EMPTY : list.member(index);
}

/** A parameter of `added` replaces its namesake. */
export function withParameters(list: ArrayItem | undefined, added: ArrayItem): ArrayItem {
  if (list === undefined) return added;
  const members = copyMembers(added);
  const earlier = copyMembers(list);
  for (let index = 0; index < earlier.length; index += 2) {
    if (indexOfValue(added, earlier[index]) < 0) members.push(earlier[index], earlier[index + 1]);
  }
  return adoptMembers(members);
}
