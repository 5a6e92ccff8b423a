import type { Span } from "../source/span.js";

export interface LoggedRewrite {
  /** As in the table in docs/optimizer.md. */
  readonly name: string;
  readonly span: Span;
}

/** The rewrites applied, in order. */
export type RewriteLog = LoggedRewrite[];
