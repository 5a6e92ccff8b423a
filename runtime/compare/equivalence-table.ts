import { type Atomic, atomicToString } from "../atomic/atomic.js";
import type { DynamicContext } from "../run/context.js";
import type { Collation } from "./collation.js";
import { type HashKey, hashKeyOf } from "./order.js";
import { firstIndexWhere } from "./search.js";
import { isEquivalent } from "./values.js";

const NO_CLASS = -1;

/** Sorts values into classes by `isEquivalent`, numbered from 0 as they are first seen. */
export class EquivalenceTable {
  /** The first value of each class. */
  readonly values: Atomic[] = [];
  private readonly classesByText = new Map<string, number>();
  /** The classes of text in their order, for a collation that has no keys. */
  private readonly sortedClasses: number[] = [];
  /** The latest class with each hash key; `earlierClass` leads on to the rest. */
  private readonly classesByHash = new Map<HashKey, number>();
  private readonly earlierClass: number[] = [];
  /** A float equals each decimal that rounds to it, so after the first one, numbers are hashed as floats. */
  private hashesAsFloat = false;

  constructor(
    private readonly collation: Collation | undefined,
    private readonly context: DynamicContext,
  ) {}

  /** The number of the value's class. */
  add(value: Atomic): number {
    if (typeof value === "string") return this.addText(value, value);
    if (typeof value === "object") {
      if (value.kind === "typedString") return this.addText(value.value, value);
      if (value.type === "float" && !this.hashesAsFloat) this.rehashAsFloats();
    }
    const hash = this.hashOf(value);
    const latest = this.classesByHash.get(hash) ?? NO_CLASS;
    for (let known = latest; known !== NO_CLASS; known = this.earlierClass[known]) {
      if (isEquivalent(this.values[known], value, undefined, this.context)) return known;
    }
    this.classesByHash.set(hash, this.values.length);
    return this.open(value, latest);
  }

  private addText(text: string, value: Atomic): number {
    const { collation } = this;
    if (collation !== undefined && collation.key === undefined) return this.addSorted(text, value, collation);
    const key = collation?.key?.(text) ?? text;
    const known = this.classesByText.get(key);
    if (known !== undefined) return known;
    this.classesByText.set(key, this.values.length);
    return this.open(value, NO_CLASS);
  }

  private addSorted(text: string, value: Atomic, collation: Collation): number {
    const { sortedClasses } = this;
    const orderTo = (known: number): number => collation.compare(atomicToString(this.values[known]), text);
    const index = firstIndexWhere(sortedClasses, (known) => orderTo(known) >= 0);
    if (index < sortedClasses.length && orderTo(sortedClasses[index]) === 0) return sortedClasses[index];
    sortedClasses.splice(index, 0, this.values.length);
    return this.open(value, NO_CLASS);
  }

  private open(value: Atomic, earlier: number): number {
    this.earlierClass.push(earlier);
    return this.values.push(value) - 1;
  }

  private hashOf(value: Atomic): HashKey {
    const hash = hashKeyOf(value, this.context);
    return this.hashesAsFloat && typeof hash === "number" ? Math.fround(hash) : hash;
  }

  private rehashAsFloats(): void {
    this.hashesAsFloat = true;
    this.classesByHash.clear();
    this.values.forEach((value, known) => {
      if (typeof value === "string" || (typeof value === "object" && value.kind === "typedString")) return;
      const hash = this.hashOf(value);
      this.earlierClass[known] = this.classesByHash.get(hash) ?? NO_CLASS;
      this.classesByHash.set(hash, known);
    });
  }
}
