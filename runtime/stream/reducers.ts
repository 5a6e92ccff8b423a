import type { Atomic } from "../atomic/atomic.js";
import { addToSum, averageOf, maximum, minimum } from "../functions/aggregates.js";
import { type Item, isAtomic } from "../items/item.js";
import { optionalSequence, type Sequence } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";

/** The name of an aggregate function, or how many of the first items to keep. */
export type Reduction = "count" | "exists" | "empty" | "sum" | "avg" | "min" | "max" | number;

/** A reduction, given its items one at a time. */
export class Reducer {
  private count = 0;
  private readonly firstItems: Item[] = [];
  private total: Atomic | undefined = undefined;

  constructor(
    private readonly name: Reduction,
    private readonly context: DynamicContext,
  ) {}

  /** How many more items can change the result. */
  get wanted(): number {
    const { name, count } = this;
    if (typeof name === "number") return name - count;
    return name === "exists" || name === "empty" ? 1 - count : Infinity;
  }

  add(item: Item): void {
    const { name, total, context } = this;
    if (typeof name === "number" && this.count < name) this.firstItems.push(item);
    this.count++;
    if (!isAtomic(item)) return;
    if (name === "sum" || name === "avg") this.total = addToSum(total, item);
    if (name === "min" || name === "max") {
      this.total = (name === "min" ? minimum : maximum)(
        context,
        total === undefined ? [item] : [total, item],
        undefined,
      );
    }
  }

  result(): Sequence {
    return typeof this.name === "number" ? this.firstItems : optionalSequence(this.aggregate());
  }

  private aggregate(): Atomic | undefined {
    switch (this.name) {
      case "count":
        return this.count;
      case "exists":
        return this.count > 0;
      case "empty":
        return this.count === 0;
      case "sum":
        return this.total ?? 0;
      case "avg":
        return averageOf(this.total, this.count);
      default:
        return this.total;
    }
  }
}
