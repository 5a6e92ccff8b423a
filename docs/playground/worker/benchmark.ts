const SAMPLE_MS = 80;
const ROUNDS = 7;
/** Slow actions get fewer rounds. */
const BUDGET_MS = 3000;

/** Milliseconds a call, over at least one call. The clock is read ever more rarely. */
function sample(action: () => unknown): number {
  const start = performance.now();
  let calls = 0;
  do {
    const batch = Math.ceil((calls + 1) / 4);
    for (let call = 0; call < batch; call++) action();
    calls += batch;
  } while (performance.now() - start < SAMPLE_MS);
  return (performance.now() - start) / calls;
}

function median(samples: readonly number[]): number {
  return samples.toSorted((left, right) => left - right)[(samples.length - 1) >> 1];
}

/** The median time of each action. They take turns, so a busy moment slows all alike. */
export function timeInTurns(actions: readonly (() => unknown)[]): number[] {
  const deadline = performance.now() + BUDGET_MS;
  const rounds: number[][] = [];
  while (rounds.length < ROUNDS && performance.now() < deadline) rounds.push(actions.map(sample));
  return actions.map((_, index) => median(rounds.map((round) => round[index])));
}
