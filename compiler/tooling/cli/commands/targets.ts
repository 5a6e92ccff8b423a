import { statSync } from "node:fs";
import { basename, dirname, relative, resolve } from "node:path";
import { type CompileResult, compile } from "../../../index.js";
import type { CompileOptions } from "../../../options.js";
import { EXTENSIONS } from "../../../source/extensions.js";
import { Compilation } from "../../compilation.js";
import { isWrittenInXml, scanFolder } from "../../query-files.js";
import { describePlace, reportError, UsageError } from "../problems/problems.js";
import { tell } from "../standard-streams.js";

/** A query file of `build` or `check`. */
export interface Target {
  readonly path: string;
  /** Its path within the folder that was named, which `--out-dir` keeps. */
  readonly name: string;
  /** Whether it was found in a folder, rather than named. */
  readonly isFound: boolean;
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
      return { targets: [{ path: operand, name: basename(operand), isFound: false }], folders: [dirname(operand)] };
    }
    const { queries, folders } = scanFolder(operand);
    return { targets: queries.map((path) => ({ path, name: relative(operand, path), isFound: true })), folders };
  });
  return { targets: found.flatMap(({ targets }) => targets), folders: found.flatMap(({ folders }) => folders) };
}

export function requireTargets(operands: readonly string[]): readonly Target[] {
  const { targets } = findTargets(operands);
  if (targets.length === 0) throw new UsageError(`no query file (${EXTENSIONS.join(", ")}) in ${operands.join(", ")}`);
  return targets;
}

/** Compiles, and prints the warnings. */
export function compileTarget(compilation: Compilation): CompileResult {
  const result = compile(compilation.readSource(), compilation.options);
  for (const warning of result.warnings) tell(`warning: ${warning.message}\n${describePlace(warning, compilation)}`);
  return result;
}

export interface TargetWork {
  readonly settings: CompileOptions;
  process(compilation: Compilation, target: Target): unknown;
}

export interface Outcome {
  readonly succeeded: boolean;
  /** The files that the work read. */
  readonly files: readonly string[];
}

/**
 * Works on each target, reports the errors, and says whether there was none. A stylesheet or schema in a folder may be
 * only a part of another, with no meaning of its own: where that other succeeds, its errors are dropped.
 */
export function processTargets(
  targets: readonly Target[],
  { settings, process }: TargetWork,
  outcomes = new Map<string, Outcome>(),
): boolean {
  const failures: { target: Target; compilation: Compilation; error: unknown }[] = [];
  for (const target of targets) {
    const compilation = new Compilation(target.path, settings);
    try {
      process(compilation, target);
    } catch (error) {
      failures.push({ target, compilation, error });
    }
    outcomes.set(target.path, { succeeded: failures.at(-1)?.target !== target, files: compilation.files });
  }
  const built = [...outcomes.values()].filter(({ succeeded }) => succeeded);
  const parts = new Set(built.flatMap(({ files }) => files.slice(1)));
  const reported = failures.filter(
    ({ target, compilation }) =>
      !(target.isFound && isWrittenInXml(compilation.options.language) && parts.has(resolve(target.path))),
  );
  for (const { compilation, error } of reported) {
    reportError(error, { subject: compilation.options.filename, files: compilation });
  }
  return reported.length === 0;
}
