import type { BenchCase } from "./cases/case.js";
import type { Contender } from "./contenders.js";

export interface Settings {
  readonly warmUpMs: number;
  readonly measureMs: number;
  /** How long one call of a query may take on another engine. */
  readonly callLimitMs: number;
  /** How often close contenders are timed in turn. Each keeps its best time. */
  readonly rounds: number;
  readonly isQuick: boolean;
  /** Whether the clock is the processor time of an engine, which other work on the machine disturbs least. */
  readonly usesCpuTime: boolean;
  /** Whether each turn starts a new process, so that every compile and first call is a cold one. */
  readonly restarts?: boolean;
  /** Whether the processor's caches are emptied before each timed call. */
  readonly isCold?: boolean;
  includesEngine(contender: Contender): boolean;
  includesQuery(benchCase: BenchCase): boolean;
}

export const FULL_TIMES = { warmUpMs: 200, measureMs: 200, callLimitMs: 3000, rounds: 3, isQuick: false };
export const QUICK_TIMES = { warmUpMs: 80, measureMs: 100, callLimitMs: 3000, rounds: 1, isQuick: true };

/** For starting, parsing, compiling and timing, none of which should come near it. */
export const STEP_LIMIT_MS = 120_000;
