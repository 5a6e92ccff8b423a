import type { Integer } from "../atomic/integer.js";
import { mergeSort } from "./merge-sort.js";

/** Compares two tuples, given by their numbers, on one sort key. */
export interface TupleOrder {
  (left: number, right: number): number;
  /** A number for each tuple. One with a lower number comes first, so that few tuples need comparing. */
  ranks?: () => number[];
}

/** Fewer are sorted by the engine, whose code needs no warming up. */
const LEAST_RANKED = 64;

/** Picking the first few pays where there are this many times as many tuples. */
const LEAST_SURPLUS = 4;

/** The numbers of `count` tuples in sorted order; perhaps only the first `wanted` of them. The sort is stable. */
export function sortTuples(count: number, orders: readonly TupleOrder[], wanted: Integer = count): number[] {
  const order = orders.length === 1 ? orders[0] : combined(orders);
  if (wanted > 0 && wanted < count / LEAST_SURPLUS) return firstTuples(count, order, Number(wanted));
  const tuples: number[] = [];
  for (let tuple = 0; tuple < count; tuple++) tuples.push(tuple);
  const { ranks } = orders[0];
  return count < LEAST_RANKED || ranks === undefined ? tuples.sort(order) : mergeSort(tuples, ranks(), order);
}

function combined(orders: readonly TupleOrder[]): TupleOrder {
  return (left, right) => {
    let order = 0;
    for (let key = 0; order === 0 && key < orders.length; key++) order = orders[key](left, right);
    return order;
  };
}

/** Gathers candidates, and keeps the better half whenever there are twice as many as are wanted. */
function firstTuples(count: number, order: TupleOrder, wanted: number): number[] {
  const candidates: number[] = [];
  let lastKept: number | undefined;
  for (let tuple = 0; tuple < count; tuple++) {
    if (lastKept !== undefined && order(lastKept, tuple) <= 0) continue;
    if (candidates.push(tuple) < 2 * wanted) continue;
    candidates.sort(order);
    candidates.length = wanted;
    lastKept = candidates[wanted - 1];
  }
  return candidates.sort(order).slice(0, wanted);
}
