import type { Item } from "../../runtime/items/item.js";
import type { Loose } from "../../runtime/items/loose.js";
import type { DynamicContext } from "../../runtime/run/context.js";
import type { Expression } from "../expression/expression.js";
import type { Variable } from "../expression/module.js";
import { boundVariables, forEachDescendant } from "../expression/traverse.js";

/** Takes one item, and says whether to stop. */
export type Sink = (item: Item) => boolean;

/** A lazy variable that nothing has read yet. */
export class Pending {
  constructor(
    readonly value: Expression,
    readonly frame: Frame,
  ) {}
}

/** The variables of one call of a function, or of the query's body. */
export class Frame {
  constructor(
    readonly context: DynamicContext,
    private readonly slots: (Loose | Pending)[],
  ) {}

  get(variable: Variable): Loose | Pending {
    return this.slots[variable.slot ?? 0];
  }

  set(variable: Variable, value: Loose | Pending): void {
    this.slots[variable.slot ?? 0] = value;
  }

  /** What a closure keeps: the values as they are now. */
  snapshot(): Frame {
    const copy = new Frame(this.context, this.slots.slice());
    this.slots.forEach((value, slot) => {
      if (value instanceof Pending && value.frame === this) copy.slots[slot] = new Pending(value.value, copy);
    });
    return copy;
  }

  /** A frame for one call of the closure that keeps this one. */
  copy(): Frame {
    return new Frame(this.context, this.slots.slice());
  }
}

const sizes = new WeakMap<Expression, number>();

export function assignSlots(body: Expression, parameters: readonly Variable[]): number {
  const variables = new Set(parameters);
  forEachDescendant(body, (expression) => {
    for (const variable of boundVariables(expression)) variables.add(variable);
  });
  // Streaming gives parts of one body frames of their own, so a variable may have its slot already.
  let size = 0;
  for (const { slot = -1 } of variables) size = Math.max(size, slot + 1);
  for (const variable of variables) variable.slot ??= size++;
  sizes.set(body, size);
  return size;
}

/** For an expression that may yet become part of a larger one. */
export function forgetSlots(body: Expression): void {
  sizes.delete(body);
  forEachDescendant(body, (expression) => {
    for (const variable of boundVariables(expression)) variable.slot = undefined;
  });
}

export function newFrame(
  context: DynamicContext,
  body: Expression,
  parameters: () => readonly Variable[] = () => [],
): Frame {
  return new Frame(context, new Array(sizes.get(body) ?? assignSlots(body, parameters())));
}

/** Remembers what follows from an expression alone, such as a name test or a translated pattern. */
export function perExpression<E extends Expression, T>(derive: (expression: E) => T): (expression: E) => T {
  const known = new WeakMap<E, T>();
  return (expression) => {
    let value = known.get(expression);
    if (value === undefined) {
      value = derive(expression);
      known.set(expression, value);
    }
    return value;
  };
}
