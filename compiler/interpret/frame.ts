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

/** The slot of each variable of a body. */
type Layout = ReadonlyMap<Variable, number>;

/** The variables of one call of a function, or of the query's body. */
export class Frame {
  constructor(
    readonly context: DynamicContext,
    private readonly layout: Layout,
    private readonly slots: (Loose | Pending)[],
  ) {}

  get(variable: Variable): Loose | Pending {
    return this.slots[this.layout.get(variable) ?? 0];
  }

  set(variable: Variable, value: Loose | Pending): void {
    this.slots[this.layout.get(variable) ?? 0] = value;
  }

  /** What a closure keeps: the values as they are now. */
  snapshot(): Frame {
    const copy = new Frame(this.context, this.layout, this.slots.slice());
    this.slots.forEach((value, slot) => {
      if (value instanceof Pending && value.frame === this) copy.slots[slot] = new Pending(value.value, copy);
    });
    return copy;
  }

  /** A frame for one call of the closure that keeps this one. */
  copy(): Frame {
    return new Frame(this.context, this.layout, this.slots.slice());
  }
}

const layouts = new WeakMap<Expression, Layout>();

function layOut(body: Expression, parameters: readonly Variable[]): Layout {
  const variables = new Set(parameters);
  forEachDescendant(body, (expression) => {
    for (const variable of boundVariables(expression)) variables.add(variable);
  });
  const layout = new Map([...variables].map((variable, slot) => [variable, slot]));
  layouts.set(body, layout);
  return layout;
}

export function newFrame(
  context: DynamicContext,
  body: Expression,
  parameters: () => readonly Variable[] = () => [],
): Frame {
  const layout = layouts.get(body) ?? layOut(body, parameters());
  return new Frame(context, layout, new Array(layout.size));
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
