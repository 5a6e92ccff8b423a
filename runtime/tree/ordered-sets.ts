export type SetOperator = "union" | "intersect" | "except";

type Order<T> = (left: T, right: T) => number;

export function sortDistinct<T>(nodes: readonly T[], compare: Order<T>): readonly T[] {
  if (isStrictlyOrdered(nodes, compare)) return nodes;
  // As a reverse axis gives them.
  const reversed = nodes.toReversed();
  if (isStrictlyOrdered(reversed, compare)) return reversed;
  const sorted = nodes.toSorted(compare);
  return sorted.filter((node, index) => index === 0 || compare(sorted[index - 1], node) !== 0);
}

function isStrictlyOrdered<T>(nodes: readonly T[], compare: Order<T>): boolean {
  for (let index = 1; index < nodes.length; index++) {
    if (compare(nodes[index - 1], nodes[index]) >= 0) return false;
  }
  return true;
}

function merge<T>(left: readonly T[], right: readonly T[], compare: Order<T>): readonly T[] {
  if (left.length === 0) return right;
  if (right.length === 0) return left;
  const merged: T[] = [];
  let leftIndex = 0;
  let rightIndex = 0;
  while (leftIndex < left.length && rightIndex < right.length) {
    const order = compare(left[leftIndex], right[rightIndex]);
    merged.push(order <= 0 ? left[leftIndex] : right[rightIndex]);
    if (order <= 0) leftIndex++;
    if (order >= 0) rightIndex++;
  }
  while (leftIndex < left.length) merged.push(left[leftIndex++]);
  while (rightIndex < right.length) merged.push(right[rightIndex++]);
  return merged;
}

/** The operands are in order, without duplicates, and so is the result. */
export function combineOrdered<T>(
  operator: SetOperator,
  left: readonly T[],
  right: readonly T[],
  compare: Order<T>,
): readonly T[] {
  if (operator === "union") return merge(left, right, compare);
  if (operator === "except") return right.length === 0 ? left : selectByMembership(left, right, false, compare);
  return left.length <= right.length
    ? selectByMembership(left, right, true, compare)
    : selectByMembership(right, left, true, compare);
}

function selectByMembership<T>(nodes: readonly T[], set: readonly T[], isMember: boolean, compare: Order<T>): T[] {
  const selected: T[] = [];
  let position = 0;
  for (const node of nodes) {
    position = seek(set, position, node, compare);
    const isFound = position < set.length && compare(set[position], node) === 0;
    if (isFound === isMember) selected.push(node);
  }
  return selected;
}

/** The first index from `start` whose node does not precede `node`. Gallops, so a few nodes meet a large set cheaply. */
function seek<T>(set: readonly T[], start: number, node: T, compare: Order<T>): number {
  let low = start;
  let high = start;
  for (let step = 1; high < set.length && compare(set[high], node) < 0; step *= 2) {
    low = high + 1;
    high = Math.min(high + step, set.length);
  }
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compare(set[middle], node) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
