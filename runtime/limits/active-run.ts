/** Bounds on what a running query may store. */
export interface QueryLimits {
  /** The most items in one stored sequence. A range is not stored. */
  readonly sequenceLength?: number;
  /** The most UTF-16 code units in a string that a query builds. */
  readonly stringLength?: number;
  /** How much of the free heap a run may fill, from 0 to 1. Only Node reports its heap. */
  readonly heapShare?: number;
}

interface ActiveRun {
  /** Those that the caller set, here or in a run around this one. */
  limits: QueryLimits;
  /** The fewest bytes of heap seen in use. */
  lowest: number;
  /** Set while a call has a time limit, for the built-in functions that store many values in one step. */
  watchClock?: () => void;
}

export const NO_LIMITS: QueryLimits = {};

/** Runs are synchronous, and each restores what it found. */
export const activeRun: ActiveRun = { limits: NO_LIMITS, lowest: Infinity };
