type Compare = (left: number, right: number) => number;

/** Sorts the tuples' numbers by their ranks, and calls `breakTie` only for equal ranks. It is stable. */
export function mergeSort(tuples: number[], ranks: readonly number[], breakTie: Compare): number[] {
  let source = tuples;
  let target = tuples.slice();
  for (let width = 1; width < tuples.length; width *= 2) {
    for (let start = 0; start < tuples.length; start += 2 * width) merge(source, target, start, width, ranks, breakTie);
    [source, target] = [target, source];
  }
  return source;
}

function merge(
  source: readonly number[],
  target: number[],
  start: number,
  width: number,
  ranks: readonly number[],
  breakTie: Compare,
): void {
  const middle = Math.min(start + width, source.length);
  const end = Math.min(middle + width, source.length);
  let left = start;
  let right = middle;
  let next = start;
  // Input is often in order already, or has long runs of equal keys.
  if (right < end && !isInOrder(source[middle - 1], source[middle], ranks, breakTie)) {
    while (left < middle && right < end) {
      target[next++] = isInOrder(source[left], source[right], ranks, breakTie) ? source[left++] : source[right++];
    }
  }
  while (left < middle) target[next++] = source[left++];
  while (right < end) target[next++] = source[right++];
}

function isInOrder(left: number, right: number, ranks: readonly number[], breakTie: Compare): boolean {
  return ranks[left] === ranks[right] ? breakTie(left, right) <= 0 : ranks[left] < ranks[right];
}
