import type { Collation } from "../compare/collation.js";
import { compareCodepoints } from "../compare/strings.js";
import type { TupleOrder } from "./sort-tuples.js";
import { leadingNumbers, placesInOrder } from "./text-ranks.js";

/** NaN lies between the empty sequence and the numbers (XQuery 3.1 §3.12.8). */
export function doubleOrder(
  keys: readonly (number | undefined)[],
  descending: boolean,
  emptyGreatest: boolean,
): TupleOrder {
  const direction = descending ? -1 : 1;
  const towardsEmpty = emptyGreatest ? direction : -direction;
  const order: TupleOrder = (left, right) => {
    const leftKey = keys[left];
    const rightKey = keys[right];
    if (leftKey !== undefined && rightKey !== undefined) {
      if (leftKey < rightKey) return -direction;
      if (leftKey > rightKey) return direction;
    }
    return (emptiness(leftKey) - emptiness(rightKey)) * towardsEmpty;
  };
  order.ranks = () => ranksOf(keys, descending, emptyGreatest);
  return order;
}

function ranksOf(keys: readonly (number | undefined)[], descending: boolean, emptyGreatest: boolean): number[] {
  const direction = descending ? -1 : 1;
  const ofEmpty = emptyGreatest ? Infinity : -Infinity;
  const ranks: number[] = [];
  for (const key of keys) ranks.push(direction * (key === undefined || Number.isNaN(key) ? ofEmpty : key));
  return ranks;
}

function emptiness(key: number | undefined): number {
  if (key === undefined) return 2;
  return Number.isNaN(key) ? 1 : 0;
}

export function stringOrder(
  keys: readonly (string | undefined)[],
  descending: boolean,
  emptyGreatest: boolean,
  collation: Collation | undefined,
): TupleOrder {
  const keyOf = collation?.key;
  if (keyOf === undefined && collation !== undefined) return collatedOrder(keys, descending, emptyGreatest, collation);
  const texts = keyOf === undefined ? keys : keys.map((text) => text && keyOf(text));
  const order = keyOrder(texts, descending, emptyGreatest, compareTexts);
  order.ranks = () => ranksOf(leadingNumbers(texts), descending, emptyGreatest);
  return order;
}

function compareTexts(left: string, right: string): number {
  return left === right ? 0 : compareCodepoints(left, right);
}

/** For a collation that has no keys. Comparing is slow, so each distinct text takes part in one sort. */
function collatedOrder(
  keys: readonly (string | undefined)[],
  descending: boolean,
  emptyGreatest: boolean,
  collation: Collation,
): TupleOrder {
  const compare = (left: string, right: string): number => (left === right ? 0 : collation.compare(left, right));
  const order = keyOrder(keys, descending, emptyGreatest, compare);
  order.ranks = () => ranksOf(placesInOrder(keys, compare), descending, emptyGreatest);
  return order;
}

export function keyOrder<Key>(
  keys: readonly (Key | undefined)[],
  descending: boolean,
  emptyGreatest: boolean,
  compare: (left: Key, right: Key) => number,
): TupleOrder {
  const direction = descending ? -1 : 1;
  const towardsEmpty = emptyGreatest ? direction : -direction;
  return (left, right) => {
    const leftKey = keys[left];
    const rightKey = keys[right];
    if (leftKey === undefined) return rightKey === undefined ? 0 : towardsEmpty;
    return rightKey === undefined ? -towardsEmpty : compare(leftKey, rightKey) * direction;
  };
}
