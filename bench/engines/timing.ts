import Benchmark from "benchmark";
import { times } from "../cases/random.js";
import { median } from "../statistics.js";

const SAMPLES = 10;
/** Several times any processor's last cache. */
const SWEEP_BYTES = 2 ** 28;
const CACHE_LINE_BYTES = 64;

const usesCpuTime = process.env.BENCH_CLOCK === "cpu";

/** In milliseconds. */
export function now(): number {
  if (!usesCpuTime) return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export async function elapsedMs(action: () => unknown): Promise<number> {
  const start = now();
  await action();
  return now() - start;
}

function warmUp(action: () => unknown, ms: number): void {
  const end = now() + ms;
  while (now() < end) action();
}

/** Calls in ever larger batches, since reading the processor's clock takes longer than some queries. */
function meanMs(action: () => unknown, leastMs: number): number {
  const start = now();
  let calls = 0;
  do {
    for (let left = 1 + (calls >> 2); left > 0; left--, calls++) action();
  } while (now() - start < leastMs);
  return (now() - start) / calls;
}

/** The median time of a call. */
export function warmMs(action: () => unknown, warmUpMs: number, measureMs: number): number {
  warmUp(action, warmUpMs);
  // The benchmark package knows only the wall clock.
  if (usesCpuTime) return median(times(SAMPLES / 2, () => meanMs(action, (2 * measureMs) / SAMPLES)));
  const minTime = measureMs / SAMPLES / 1000;
  const benchmark = new Benchmark(() => action(), { minTime, maxTime: measureMs / 2000, minSamples: 2 }).run();
  if (benchmark.error) throw benchmark.error;
  return median(benchmark.stats.sample) * 1000;
}

/** The same with warm code, but after other work has taken the processor's caches. */
export function coldMs(action: () => unknown, warmUpMs: number, measureMs: number): number {
  const sweep = new Uint8Array(SWEEP_BYTES).fill(1);
  warmUp(action, warmUpMs);
  const samples: number[] = [];
  for (const end = now() + measureMs; samples.length < SAMPLES || now() < end; ) {
    for (let index = 0; index < sweep.length; index += CACHE_LINE_BYTES) sweep[index]++;
    const start = now();
    action();
    samples.push(now() - start);
  }
  return median(samples);
}
