// What the page and its worker say to each other.

/** The texts of the two editors. */
export interface Sources {
  readonly query: string;
  readonly input: string;
}

export interface Job extends Sources {
  readonly kind: "run" | "benchmark";
}

/** A part of a text, by offsets. */
export interface TextRange {
  readonly from: number;
  readonly to: number;
}

/** A part of one line of an editor. Lines and columns count from 1. */
export interface Place {
  readonly editor: keyof Sources;
  readonly line: number;
  readonly column: number;
  readonly width: number;
}

export interface Problem {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly place?: Place;
  readonly frame?: string;
}

export interface Compilation {
  readonly code: string;
  /** For a line of `code`, the part of the query that it came from. */
  readonly origins: ReadonlyMap<number, TextRange>;
  readonly plan: string;
  /** The names of the rewrites that were applied, each once. */
  readonly rewrites: readonly string[];
  readonly type: string;
  readonly warnings: readonly Problem[];
}

/** Milliseconds a run. */
export interface Timings {
  readonly compiled: number;
  readonly interpreted: number;
}

/** The last thing that is heard of a job. */
export type Outcome =
  | { readonly kind: "result"; readonly text: string; readonly length: number; readonly ms: number }
  | { readonly kind: "timings"; readonly timings: Timings }
  | { readonly kind: "failure"; readonly problem: Problem };

/** A query is reported as compiled before it runs, so even an endless one shows its code. */
export type Report =
  { readonly kind: "started" } | { readonly kind: "compiled"; readonly compilation: Compilation } | Outcome;
