import type { Declared } from "../../runtime/run/call-chain.js";
import type { CompileOptions } from "../options.js";
import type { Span } from "../source/span.js";
import { hasExpression } from "./declarations.js";
import type { Module } from "./module.js";

/** The compile options that change how a call runs, rather than what the query means. */
export interface Conventions {
  /** Set by a front end whose errors have a chain of calls. Calls at `root`, outside every declaration, are not in it. */
  readonly chain?: { readonly declarations: readonly Declared[]; readonly root: Span };
  readonly hasExactNumbers?: boolean;
  readonly hasDecimalStrings?: boolean;
  readonly timeLimit?: {
    readonly milliseconds: number;
    /** A regular expression may take any time in one step. */
    readonly mayBacktrack: boolean;
  };
}

function mayUseRegularExpressions(module: Module): boolean {
  return hasExpression(
    module,
    (part) =>
      part.kind === "Linked" || (part.kind === "BuiltInCall" && part.callee.prepare?.from.includes("pattern") === true),
  );
}

export function conventionsOf(module: Module, { numbers, decimals, limits }: CompileOptions): Conventions {
  const milliseconds = limits?.milliseconds ?? Infinity;
  return {
    ...module.conventions,
    hasExactNumbers: numbers === "exact",
    hasDecimalStrings: decimals === "string",
    timeLimit: milliseconds === Infinity ? undefined : { milliseconds, mayBacktrack: mayUseRegularExpressions(module) },
  };
}
