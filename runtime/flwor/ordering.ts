import type { Collation } from "../compare/collation.js";
import { compareCodepoints } from "../compare/strings.js";
import type { TupleOrder } from "./sort-tuples.js";

/** NaN lies between the empty sequence and the numbers (XQuery 3.1 §3.12.8). */
export function doubleOrder(
  keys: readonly (number | undefined)[],
  descending: boolean,
  emptyGreatest: boolean,
): TupleOrder {
  const direction = descending ? -1 : 1;
  const towardsEmpty = emptyGreatest ? direction : -direction;
  return (left, right) => {
    const leftKey = keys[left];
    const rightKey = keys[right];
    if (leftKey !== undefined && rightKey !== undefined) {
      if (leftKey < rightKey) return -direction;
      if (leftKey > rightKey) return direction;
    }
    return (emptiness(leftKey) - emptiness(rightKey)) * towardsEmpty;
  };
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
  if (collation === undefined) return keyOrder(keys, descending, emptyGreatest, compareCodepoints);
  return keyOrder(keys, descending, emptyGreatest, (left, right) => collation.compare(left, right));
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
