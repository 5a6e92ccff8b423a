import type { Atomic } from "../atomic/atomic.js";
import type { Collation } from "../compare/collation.js";
import { EquivalenceTable } from "../compare/equivalence-table.js";
import { numberText, TextNumbers } from "../compare/text-numbers.js";
import type { DynamicContext } from "../run/context.js";
import { readValue } from "../tree/read-value.js";
import type { Handle, Tree } from "../tree/tree.js";

// Groups are numbered from 0 as they are first seen, so a tuple opens a group when its number is the count so far.

/** More than a `Map` can hold, and its square is still a safe integer. */
const MOST_CLASSES = 2 ** 26;

/** Groups by one key, whose JavaScript equality is its equivalence: a bare string under code points, say. */
class PrimitiveGrouping<Key> {
  private readonly groups = new Map<Key, number>();

  groupOfKey(key: Key): number {
    const group = this.groups.get(key);
    if (group !== undefined) return group;
    this.groups.set(key, this.groups.size);
    return this.groups.size - 1;
  }
}

export class Grouping {
  private readonly tables: readonly EquivalenceTable[];
  /** For each key, the groups that it forms together with the keys before it. */
  private readonly prefixes: readonly PrimitiveGrouping<number>[];

  constructor(collations: readonly (Collation | undefined)[], context: DynamicContext) {
    this.tables = collations.map((collation) => new EquivalenceTable(collation, context));
    this.prefixes = collations.map(() => new PrimitiveGrouping());
  }

  groupOf(keys: readonly (Atomic | undefined)[]): number {
    let group = 0;
    for (let index = 0; index < keys.length; index++) group = this.refine(group, index, keys[index]);
    return group;
  }

  /** `groupOf`, where there is one key. */
  groupOfKey(key: Atomic | undefined): number {
    return this.refine(0, 0, key);
  }

  private refine(group: number, index: number, key: Atomic | undefined): number {
    const keyClass = key === undefined ? 0 : this.tables[index].add(key) + 1;
    return this.prefixes[index].groupOfKey(group * MOST_CLASSES + keyClass);
  }
}

/** Takes a collation for each grouping key. */
export function createGrouping(collations: readonly (Collation | undefined)[], context: DynamicContext): Grouping {
  return new Grouping(collations, context);
}

export function createStringGrouping(): PrimitiveGrouping<string | undefined> {
  return new PrimitiveGrouping();
}

/** Groups by the values of nodes, which it reads where they lie in the source. */
export class TextGrouping {
  private readonly numbers = new TextNumbers();
  /** The group of the tuples that have no key. The texts that come after it are one group further on. */
  private emptyGroup = -1;

  groupOfKey(key: string | undefined): number {
    if (key !== undefined) return this.groupOfNumber(numberText(key, 0, key.length, this.numbers));
    if (this.emptyGroup < 0) this.emptyGroup = this.numbers.texts.length;
    return this.emptyGroup;
  }

  groupOfContent(tree: Tree, node: Handle): number {
    return this.groupOfNumber(readValue(tree, node, numberText, this.numbers));
  }

  private groupOfNumber(number: number): number {
    return this.emptyGroup >= 0 && number >= this.emptyGroup ? number + 1 : number;
  }
}

export function createTextGrouping(): TextGrouping {
  return new TextGrouping();
}
