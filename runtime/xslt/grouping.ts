import type { Atomic } from "../atomic/atomic.js";
import { type Collation, resolveCollation } from "../compare/collation.js";
import { EquivalenceTable } from "../compare/equivalence-table.js";
import { isEquivalent } from "../compare/values.js";
import { createArray } from "../items/array.js";
import { atomizeSequence } from "../items/atomize.js";
import { type ArrayItem, type Item, isAtomic } from "../items/item.js";
import { EMPTY, itemAt, type Sequence } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";
import { requireCollation } from "./sorting.js";

// xsl:for-each-group. A group goes out as an array of its members and its key.

interface Group {
  readonly members: Item[];
  readonly key: readonly Atomic[];
}

function asArrays(groups: readonly Group[]): ArrayItem[] {
  return groups.map(({ members, key }) => createArray([members, key]));
}

export function groupMembers(_population: Sequence, group: ArrayItem): Sequence {
  return group.member(0);
}

export function groupKey(group: ArrayItem): readonly Atomic[] {
  return atomizeSequence(group.member(1));
}

/** The keys of one member as one item: the key itself where there is just one, and else an array that holds them. */
export function keyList(keys: readonly Atomic[]): Item {
  return keys.length === 1 ? keys[0] : createArray([keys]);
}

/**
 * An untyped key is compared as a string. XSLT 3.0 §14.1 also casts it to one, but Saxon does not, and stylesheets such
 * as DocBook's pass `current-grouping-key()` on as a number.
 */
function keysIn(list: Item): readonly Atomic[] {
  return isAtomic(list) ? [list] : atomizeSequence([list]);
}

function collationOf(uri: string | undefined, baseUri: string | undefined): Collation | undefined {
  return uri === undefined ? undefined : resolveCollation(requireCollation(uri, baseUri, "XTDE1110"));
}

export function groupsByKey(
  context: DynamicContext,
  baseUri: string | undefined,
  population: Sequence,
  keyLists: Sequence,
  isComposite: boolean,
  uri: string | undefined,
): ArrayItem[] {
  const classes = new EquivalenceTable(collationOf(uri, baseUri), context);
  const groups = new Map<number | string, Group & { latest: number }>();
  const add = (index: number, id: number | string, key: readonly Atomic[]): void => {
    const group = groups.get(id);
    if (group === undefined) groups.set(id, { members: [itemAt(population, index)], key, latest: index });
    else if (group.latest !== index) {
      group.members.push(itemAt(population, index));
      group.latest = index;
    }
  };
  for (let index = 0; index < population.length; index++) {
    const keys = keysIn(itemAt(keyLists, index));
    if (isComposite) add(index, keys.map((key) => classes.add(key)).join(), keys);
    else for (const key of keys) add(index, classes.add(key), keys.length === 1 ? keys : [key]);
  }
  return asArrays([...groups.values()]);
}

export function adjacentGroups(
  context: DynamicContext,
  baseUri: string | undefined,
  population: Sequence,
  keyLists: Sequence,
  _isComposite: boolean,
  uri: string | undefined,
): ArrayItem[] {
  const collation = collationOf(uri, baseUri);
  const groups: Group[] = [];
  let previous: readonly Atomic[] = EMPTY;
  for (let index = 0; index < population.length; index++) {
    const key = keysIn(itemAt(keyLists, index));
    const isSame = (part: Atomic, at: number): boolean => isEquivalent(part, previous[at], collation, context);
    if (index === 0 || key.length !== previous.length || !key.every(isSame)) groups.push({ members: [], key });
    groups[groups.length - 1].members.push(itemAt(population, index));
    previous = key;
  }
  return asArrays(groups);
}

/** A member that matches starts a group, or with `ends`, ends one. */
export function delimitedGroups(population: Sequence, matches: readonly boolean[], ends: boolean): ArrayItem[] {
  const groups: Group[] = [];
  for (let index = 0; index < population.length; index++) {
    if (index === 0 || matches[ends ? index - 1 : index]) groups.push({ members: [], key: EMPTY });
    groups[groups.length - 1].members.push(itemAt(population, index));
  }
  return asArrays(groups);
}
