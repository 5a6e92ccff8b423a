/** A line that both texts have, by its index in each. */
export type Match = readonly [before: number, after: number];

/** A search that needs more edits than this keeps its best path so far and starts afresh, which bounds its time. */
const MOST_EDITS_A_SEARCH = 1024;

/** The lines that stay, in order. They are as many as possible, unless the changes are very many. */
export function commonLines(before: readonly string[], after: readonly string[]): Match[] {
  // Most changed lines occur in one text only, and the search need not see those.
  const [beforeIndexes, afterIndexes] = [indexesAmong(before, after), indexesAmong(after, before)];
  const left = beforeIndexes.map((index) => before[index]);
  const right = afterIndexes.map((index) => after[index]);
  const matches: Match[] = [];
  for (let start: Match = [0, 0]; start[0] < left.length && start[1] < right.length; ) {
    const { end, found } = search(left, right, start);
    for (const [x, y] of found) matches.push([beforeIndexes[x], afterIndexes[y]]);
    start = end;
  }
  return matches;
}

function indexesAmong(lines: readonly string[], others: readonly string[]): number[] {
  const known = new Set(others);
  return [...lines.keys()].filter((index) => known.has(lines[index]));
}

/**
 * Myers's search. `rounds[d][i]` is how far into `left` a path gets with `d` edits, `i` of which take a line out of it.
 */
function search(left: readonly string[], right: readonly string[], [x0, y0]: Match): { end: Match; found: Match[] } {
  const rounds: number[][] = [];
  const yOf = (x: number, edits: number, removals: number): number => y0 + (x - x0) + edits - 2 * removals;
  const removes = (edits: number, removals: number): boolean =>
    removals > 0 && (removals === edits || rounds[edits - 1][removals - 1] >= rounds[edits - 1][removals]);
  const startOf = (edits: number, removals: number): number => {
    if (edits === 0) return x0;
    return removes(edits, removals) ? rounds[edits - 1][removals - 1] + 1 : rounds[edits - 1][removals];
  };

  let best = { edits: 0, removals: 0, x: x0, y: y0 };
  const isDone = (): boolean => best.x === left.length && best.y === right.length;
  for (let edits = 0; edits <= MOST_EDITS_A_SEARCH && !isDone(); edits++) {
    const round: number[] = [];
    for (let removals = 0; removals <= edits; removals++) {
      let x = startOf(edits, removals);
      let y = yOf(x, edits, removals);
      for (; x < left.length && y < right.length && left[x] === right[y]; y++) x++;
      round.push(x);
      if (x <= left.length && y <= right.length && x + y > best.x + best.y) best = { edits, removals, x, y };
    }
    rounds.push(round);
  }

  const found: Match[] = [];
  for (let { edits, removals } = best; edits >= 0; edits--) {
    const start = startOf(edits, removals);
    for (let x = rounds[edits][removals] - 1; x >= start; x--) found.push([x, yOf(x, edits, removals)]);
    if (removes(edits, removals)) removals--;
  }
  return { end: [best.x, best.y], found: found.reverse() };
}
