import type { Atomic } from "../atomic/atomic.js";
import { isDouble } from "../atomic/floating.js";
import { isDecimalValue } from "../atomic/numeric.js";
import type { Collation } from "../compare/collation.js";
import { compareStrings } from "../compare/strings.js";
import { compareForSort, isEqual } from "../compare/values.js";
import { atomicOrder } from "../flwor/atomic-order.js";
import { sortTuples } from "../flwor/sort-tuples.js";
import { adoptMembers, copyMembers } from "../items/array.js";
import { atomizeSequence } from "../items/atomize.js";
import { invokerOf } from "../items/function.js";
import type { ArrayItem, Callable } from "../items/item.js";
import { type Sequence, toArray, toSequence } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";

export function sort(context: DynamicContext, input: Sequence, collation?: Collation, key?: Callable): Sequence {
  const items = toArray(input);
  const keys = items.map((item) => sortKey([item], key));
  return sortedIndexes(keys, collation, context).map((index) => items[index]);
}

export function arraySort(context: DynamicContext, array: ArrayItem, collation?: Collation, key?: Callable): ArrayItem {
  const members = copyMembers(array);
  const keys = members.map((member) => sortKey(toSequence(member), key));
  return adoptMembers(sortedIndexes(keys, collation, context).map((index) => members[index]));
}

function sortKey(value: Sequence, key: Callable | undefined): Atomic[] {
  return atomizeSequence(key === undefined ? value : invokerOf(key)(value));
}

function sortedIndexes(keys: readonly Atomic[][], collation: Collation | undefined, context: DynamicContext): number[] {
  const plain = plainKeys(keys);
  if (plain !== undefined) return sortTuples(keys.length, [atomicOrder(plain, false, false, collation, context)]);
  const compareKeys = (left: readonly Atomic[], right: readonly Atomic[]): number => {
    const length = Math.min(left.length, right.length);
    for (let index = 0; index < length; index++) {
      const order = compareParts(left[index], right[index], collation, context);
      if (order !== 0) return order;
    }
    return left.length - right.length;
  };
  return sortTuples(keys.length, [(left, right) => compareKeys(keys[left], keys[right])]);
}

/** Each key as at most one value, if all are text, all doubles or all decimals: `order by` sorts those alike. */
function plainKeys(keys: readonly Atomic[][]): (Atomic | undefined)[] | undefined {
  if (keys.some((key) => key.length > 1)) return undefined;
  const values = keys.map((key) => {
    const value = key.at(0);
    return typeof value === "object" && value.kind === "typedString" ? value.value : value;
  });
  const areAll = (isOfKind: (value: Atomic) => boolean): boolean =>
    values.every((value) => value === undefined || isOfKind(value));
  return areAll((value) => typeof value === "string") || areAll(isDouble) || areAll(isDecimalValue)
    ? values
    : undefined;
}

function compareParts(left: Atomic, right: Atomic, collation: Collation | undefined, context: DynamicContext): number {
  if (typeof left === "string" && typeof right === "string") return compareStrings(left, right, collation);
  // Equal values need no order, so their type need not have one.
  if (mayBeUnordered(left) && isEqual(left, right, collation, context)) return 0;
  return compareForSort(left, right, collation, context);
}

function mayBeUnordered(value: Atomic): boolean {
  return (
    typeof value === "object" && (value.kind === "qname" || value.kind === "duration" || value.kind === "dateTime")
  );
}
