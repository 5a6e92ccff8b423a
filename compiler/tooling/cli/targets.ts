import { statSync } from "node:fs";
import { basename, dirname, relative } from "node:path";
import { type CompileResult, compile } from "../../index.js";
import type { Compilation } from "../compilation.js";
import { readQueryFile, scanFolder } from "../query-files.js";
import { describePlace, UsageError } from "./problems.js";
import { tell } from "./standard-streams.js";

/** A query file of `build` or `check`. */
export interface Target {
  readonly path: string;
  /** Its path within the folder that was named, which `--out-dir` keeps. */
  readonly name: string;
}

export interface Targets {
  readonly targets: readonly Target[];
  /** Where a new target could appear. */
  readonly folders: readonly string[];
}

export function findTargets(operands: readonly string[]): Targets {
  if (operands.length === 0) throw new UsageError("give at least one query file or folder");
  const found = operands.map((operand): Targets => {
    if (!statSync(operand, { throwIfNoEntry: false })?.isDirectory()) {
      return { targets: [{ path: operand, name: basename(operand) }], folders: [dirname(operand)] };
    }
    const { queries, folders } = scanFolder(operand);
    return { targets: queries.map((path) => ({ path, name: relative(operand, path) })), folders };
  });
  return { targets: found.flatMap(({ targets }) => targets), folders: found.flatMap(({ folders }) => folders) };
}

export function requireTargets(operands: readonly string[]): readonly Target[] {
  const { targets } = findTargets(operands);
  if (targets.length === 0)
    throw new UsageError(`no query file (.xq, .xqm, .xquery, .xpath) in ${operands.join(", ")}`);
  return targets;
}

/** Compiles, and prints the warnings. */
export function compileTarget({ path, options }: Compilation): CompileResult {
  const result = compile(readQueryFile(path), options);
  for (const warning of result.warnings) tell(`warning: ${warning.message}\n${describePlace(warning)}`);
  return result;
}
