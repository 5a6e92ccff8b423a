// Each function argument has been coerced to its declared type, so its arity and its results are already checked.
import type { QName } from "../atomic/qname.js";
import { fail } from "../errors/errors.js";
import { adoptMembers, copyMembers } from "../items/array.js";
import { type Compact, compactSequence } from "../items/compact.js";
import { arityOf, invokerOf } from "../items/function.js";
import type { ArrayItem, Callable, Item } from "../items/item.js";
import { append, appendAll, firstItem, itemAt, type Sequence, toSequence } from "../items/sequence.js";

export function functionName(callable: Callable): QName | undefined {
  return callable.kind === "function" ? callable.name : undefined;
}

export function apply(callable: Callable, args: ArrayItem): Sequence {
  const arity = arityOf(callable);
  if (arity !== args.size)
    fail("FOAP0001", `apply() was given ${args.size} arguments for a function of arity ${arity}`);
  return invokerOf(callable)(...copyMembers(args).map(toSequence));
}

export function forEach(input: Sequence, action: Callable): Sequence {
  const invoke = invokerOf(action);
  const items: Item[] = [];
  for (let index = 0; index < input.length; index++) appendAll(items, invoke([itemAt(input, index)]));
  return items;
}

export function filter(input: Sequence, predicate: Callable): Sequence {
  const invoke = invokerOf(predicate);
  const items: Item[] = [];
  for (let index = 0; index < input.length; index++) {
    const item = itemAt(input, index);
    if (firstItem(invoke([item])) === true) append(items, item);
  }
  return items;
}

export function foldLeft(input: Sequence, zero: Sequence, step: Callable): Sequence {
  const invoke = invokerOf(step);
  let result = zero;
  for (let index = 0; index < input.length; index++) result = invoke(result, [itemAt(input, index)]);
  return result;
}

export function foldRight(input: Sequence, zero: Sequence, step: Callable): Sequence {
  const invoke = invokerOf(step);
  let result = zero;
  for (let index = input.length - 1; index >= 0; index--) result = invoke([itemAt(input, index)], result);
  return result;
}

export function forEachPair(left: Sequence, right: Sequence, action: Callable): Sequence {
  const invoke = invokerOf(action);
  const length = Math.min(left.length, right.length);
  const items: Item[] = [];
  for (let index = 0; index < length; index++) appendAll(items, invoke([itemAt(left, index)], [itemAt(right, index)]));
  return items;
}

export function arrayForEach(array: ArrayItem, action: Callable): ArrayItem {
  const invoke = invokerOf(action);
  return adoptMembers(copyMembers(array).map((member) => compactSequence(invoke(toSequence(member)))));
}

export function arrayFilter(array: ArrayItem, predicate: Callable): ArrayItem {
  const invoke = invokerOf(predicate);
  return adoptMembers(copyMembers(array).filter((member) => firstItem(invoke(toSequence(member))) === true));
}

export function arrayFoldLeft(array: ArrayItem, zero: Sequence, step: Callable): Sequence {
  const invoke = invokerOf(step);
  let result = zero;
  for (let index = 0; index < array.size; index++) result = invoke(result, array.member(index));
  return result;
}

export function arrayFoldRight(array: ArrayItem, zero: Sequence, step: Callable): Sequence {
  const invoke = invokerOf(step);
  let result = zero;
  for (let index = array.size - 1; index >= 0; index--) result = invoke(array.member(index), result);
  return result;
}

export function arrayForEachPair(left: ArrayItem, right: ArrayItem, action: Callable): ArrayItem {
  const invoke = invokerOf(action);
  const size = Math.min(left.size, right.size);
  const members: Compact[] = [];
  for (let index = 0; index < size; index++) {
    members.push(compactSequence(invoke(left.member(index), right.member(index))));
  }
  return adoptMembers(members);
}
