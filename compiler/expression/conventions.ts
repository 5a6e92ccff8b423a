import type { CompileOptions } from "../options.js";
import { bodiesOf } from "./declarations.js";
import type { Module } from "./module.js";
import { forEachDescendant } from "./traverse.js";

/** The compile options that change how a call runs, rather than what the query means. */
export interface Conventions {
  readonly hasExactNumbers?: boolean;
  readonly hasDecimalStrings?: boolean;
  readonly timeLimit?: {
    readonly milliseconds: number;
    /** A regular expression may take any time in one step. */
    readonly mayBacktrack: boolean;
  };
}

function mayUseRegularExpressions(module: Module): boolean {
  let isFound = false;
  for (const body of bodiesOf(module)) {
    forEachDescendant(body, (part) => {
      isFound ||=
        part.kind === "Linked" ||
        (part.kind === "BuiltInCall" && part.callee.prepare?.from.includes("pattern") === true);
    });
  }
  return isFound;
}

export function conventionsOf(module: Module, { numbers, decimals, limits }: CompileOptions): Conventions {
  const milliseconds = limits?.milliseconds ?? Infinity;
  return {
    hasExactNumbers: numbers === "exact",
    hasDecimalStrings: decimals === "string",
    timeLimit: milliseconds === Infinity ? undefined : { milliseconds, mayBacktrack: mayUseRegularExpressions(module) },
  };
}
