/** Milliseconds a call, over at least `leastMs` and one call. The clock is read ever more rarely. */
export function timeCalls(action: () => unknown, leastMs: number): number {
  const start = performance.now();
  let calls = 0;
  do {
    const batch = Math.ceil((calls + 1) / 4);
    for (let call = 0; call < batch; call++) action();
    calls += batch;
  } while (performance.now() - start < leastMs);
  return (performance.now() - start) / calls;
}
