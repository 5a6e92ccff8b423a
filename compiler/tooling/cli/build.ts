import { basename, dirname, join, resolve } from "node:path";
import { Compilation, portablePath } from "../compilation.js";
import { declarationFiles } from "../declarations/index.js";
import { type OutputFile, writeFilesWhole } from "../pending-file.js";
import { readQueryFile } from "../query-files.js";
import type { Arguments, Option } from "./arguments.js";
import type { Command } from "./command.js";
import { COMPILE_OPTIONS, compileSettingsOf } from "./compile-settings.js";
import { type ExitStatus, FAILURE, reportError, SUCCESS, UsageError } from "./problems.js";
import { writeReport } from "./standard-streams.js";
import { compileTarget, requireTargets, type Target } from "./targets.js";
import { type BuildOutcome, watchTargets } from "./watch.js";

const OUT_DIR: Option = { name: "out-dir", value: "DIR", help: "write there, in place of beside each query" };
const WATCH: Option = { name: "watch", help: "build again when a query or a module that it imports changes" };

/** The files that a query becomes. Each is `stem` with an extension added. */
function outputsOf(compilation: Compilation, stem: string): OutputFile[] {
  const { code, map } = compileTarget(compilation);
  const sources = map.sources.map((source) => portablePath(dirname(stem), source ?? compilation.path));
  const file = `${basename(stem)}.js`;
  return [
    { path: `${stem}.js`, text: `${code.trimEnd()}\n//# sourceMappingURL=${encodeURIComponent(file)}.map\n` },
    { path: `${stem}.js.map`, text: JSON.stringify({ ...map, file, sources }) },
    ...declarationFiles(readQueryFile(compilation.path), compilation.options, stem),
  ];
}

function build(compilation: Compilation, stem: string): BuildOutcome {
  try {
    writeFilesWhole(outputsOf(compilation, stem));
    writeReport(`${stem}.js\n`);
    return { isBuilt: true, files: compilation.files };
  } catch (error) {
    reportError(error, { subject: compilation.options.filename });
    return { isBuilt: false, files: compilation.files };
  }
}

function rejectCollisions(targets: readonly Target[], stemOf: (target: Target) => string): void {
  const pathsByStem = new Map<string, string>();
  for (const target of targets) {
    const other = pathsByStem.get(stemOf(target)) ?? target.path;
    if (resolve(other) !== resolve(target.path)) {
      throw new UsageError(`${other} and ${target.path} would both be built as ${stemOf(target)}.js`);
    }
    pathsByStem.set(stemOf(target), target.path);
  }
}

export const buildCommand: Command = {
  name: "build",
  operands: "FILE|DIR...",
  summary: "Compiles each query to an ES module: cheap.xq becomes cheap.xq.js.",
  examples: ["xqc build cheap.xq", "xqc build queries/ --out-dir generated --watch"],
  options: [OUT_DIR, WATCH, ...COMPILE_OPTIONS],
  execute(args: Arguments): ExitStatus | Promise<ExitStatus> {
    const settings = compileSettingsOf(args);
    const outDir = args.value(OUT_DIR);
    const stemOf = ({ path, name }: Target): string => (outDir === undefined ? path : join(outDir, name));
    const buildTarget = (target: Target): BuildOutcome => build(new Compilation(target.path, settings), stemOf(target));
    const targets = requireTargets(args.operands);
    rejectCollisions(targets, stemOf);
    if (args.has(WATCH)) return watchTargets(args.operands, buildTarget);
    return targets.map(buildTarget).every(({ isBuilt }) => isBuilt) ? SUCCESS : FAILURE;
  },
};
