// What the page and its worker say to each other.
import type { Workspace } from "./workspace.js";

export interface Job {
  readonly kind: "run" | "benchmark";
  readonly workspace: Workspace;
  /** How long the query may run. */
  readonly seconds: number;
}

/** A part of a text, by offsets. */
export interface TextRange {
  readonly from: number;
  readonly to: number;
}

/** A part of one line of the input, the query or another file. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly width: number;
}

/** An error, a warning or a finding. */
export interface Problem {
  readonly severity: "error" | "warning" | "info";
  readonly message: string;
  readonly place?: Place;
  readonly frame?: string;
}

/** A change to the workspace that a button offers. */
export interface Remedy {
  readonly label: string;
  readonly change: Partial<Workspace>;
}

/** Something to read beside the result. */
export interface Note {
  readonly kind: "hint" | "warning" | "trace" | "message";
  readonly text: string;
  readonly place?: Place;
  readonly remedy?: Remedy;
}

/** An external variable or a parameter. */
export interface Field {
  readonly name: string;
  readonly type: string | undefined;
  readonly isRequired: boolean;
}

export interface Compilation {
  readonly code: string;
  /** For a line of `code`, the part of the query that it came from. */
  readonly origins: ReadonlyMap<number, TextRange>;
  readonly plan: string;
  /** The names of the rewrites that were applied, each once. */
  readonly rewrites: readonly string[];
  readonly type: string;
  readonly fields: readonly Field[];
  readonly warnings: readonly Problem[];
}

/** Milliseconds a run. */
export interface Timings {
  readonly compiled: number;
  readonly interpreted: number;
}

export interface Result {
  readonly form: "text" | "html" | "diff" | "findings";
  readonly text: string;
  /** Such as "3 items". */
  readonly summary: string;
  readonly findings?: readonly Problem[];
  /** What else the run made: the edited input, the SVRL, or other results. */
  readonly documents?: readonly { readonly name: string; readonly text: string }[];
}

/** The last thing that is heard of a job. */
export type Outcome =
  | { readonly kind: "result"; readonly result: Result; readonly ms: number }
  | { readonly kind: "timings"; readonly timings: Timings }
  | { readonly kind: "failure"; readonly problem: Problem }
  | { readonly kind: "timeUp"; readonly seconds: number }
  /** There is nothing wrong, but something is still to be typed. */
  | { readonly kind: "waiting"; readonly message: string };

/** A query is reported as compiled before it runs, so even an endless one shows its code and its traces. */
export type Report =
  | { readonly kind: "compiled"; readonly compilation: Compilation }
  | { readonly kind: "running" }
  | { readonly kind: "note"; readonly note: Note }
  | Outcome;
