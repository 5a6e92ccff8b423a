const SAMPLE_MS = 20;
const ROUNDS = 30;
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

/** The best time of each action, since a busy machine only ever adds time. They take turns, to be treated alike. */
export function timeInTurns(actions: readonly (() => unknown)[]): number[] {
  const deadline = performance.now() + BUDGET_MS;
  const rounds: number[][] = [];
  while (rounds.length < ROUNDS && performance.now() < deadline) rounds.push(actions.map(sample));
  return actions.map((_, index) => Math.min(...rounds.map((round) => round[index])));
}
