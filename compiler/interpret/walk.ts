import type { Atomic } from "../../runtime/atomic/atomic.js";
import { type Item, isAtomic, isNode } from "../../runtime/items/item.js";
import { type Loose, looseFirst } from "../../runtime/items/loose.js";
import { append, isSequence, itemAt, type Sequence, toArray, toSequence } from "../../runtime/items/sequence.js";
import { tick } from "../../runtime/limits/clock.js";
import type { NodeItem } from "../../runtime/tree/node-item.js";
import { allowsMany } from "../../runtime/types/sequence-type.js";
import type { Expression } from "../expression/expression.js";
import type { Frame, Sink } from "./frame.js";
import { moveTo } from "./place.js";
import { ruleFor } from "./rules.js";

/** How to run one kind of expression. Either way is enough: the other follows from it. */
export interface Rule<E> {
  evaluate?(expression: E, frame: Frame): Loose;
  /** Gives each item to the sink, and says whether the sink stopped it. */
  iterate?(expression: E, frame: Frame, sink: Sink): boolean;
}

export function evaluate(expression: Expression, frame: Frame): Loose {
  tick();
  const rule = ruleFor(expression);
  if (rule.evaluate === undefined) return collect(expression, frame);
  const outer = moveTo(expression.span);
  const value = rule.evaluate(expression, frame);
  moveTo(outer);
  return value;
}

export function iterate(expression: Expression, frame: Frame, sink: Sink): boolean {
  const rule = ruleFor(expression);
  if (rule.iterate === undefined) return drain(evaluate(expression, frame), sink);
  const outer = moveTo(expression.span);
  const isStopped = rule.iterate(expression, frame, sink);
  moveTo(outer);
  return isStopped;
}

/** Evaluates an expression by iterating over it. */
export function collect(expression: Expression, frame: Frame): Loose {
  if (!allowsMany(expression.type.occurrence)) {
    let only: Item | undefined;
    iterate(expression, frame, (item) => {
      only = item;
      return false;
    });
    return only;
  }
  const items: Item[] = [];
  iterate(expression, frame, (item) => {
    append(items, item);
    return false;
  });
  return items;
}

export function drain(value: Loose, sink: Sink): boolean {
  if (value === undefined) return false;
  if (!isSequence(value)) return sink(value);
  for (let index = 0; index < value.length; index++) {
    tick();
    if (sink(itemAt(value, index))) return true;
  }
  return false;
}

export function sequenceOf(expression: Expression, frame: Frame): Sequence {
  return toSequence(evaluate(expression, frame));
}

/** For an expression of at most one item. */
export function itemOf(expression: Expression, frame: Frame): Item | undefined {
  return looseFirst(evaluate(expression, frame));
}

export function holds(expression: Expression, frame: Frame): boolean {
  return itemOf(expression, frame) === true;
}

// The type checker has established what the guards below test; they tell TypeScript so.

export function expect<T extends Item>(item: Item | undefined, isExpected: (item: Item) => item is T): T {
  if (item !== undefined && isExpected(item)) return item;
  throw new TypeError("a value does not have its static type");
}

export function atomicOf(expression: Expression, frame: Frame): Atomic | undefined {
  const item = itemOf(expression, frame);
  return item === undefined ? undefined : expect(item, isAtomic);
}

export function atomicsOf(expression: Expression, frame: Frame): readonly Atomic[] {
  const items = toArray(sequenceOf(expression, frame));
  return items.every(isAtomic) ? items : items.map((item) => expect(item, isAtomic));
}

export function nodeOf(expression: Expression, frame: Frame): NodeItem {
  return expect(itemOf(expression, frame), isNode);
}

export function nodesOf(expression: Expression, frame: Frame): readonly NodeItem[] {
  const items = toArray(sequenceOf(expression, frame));
  return items.every(isNode) ? items : items.map((item) => expect(item, isNode));
}
