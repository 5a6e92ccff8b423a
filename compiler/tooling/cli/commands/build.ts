import { basename, dirname, join, resolve } from "node:path";
import type { CompileResult } from "../../../index.js";
import { MODULE_FORMATS } from "../../../options.js";
import { type Compilation, portablePath } from "../../compilation.js";
import { declarationFiles } from "../../declarations/index.js";
import { moduleExtensionsAt } from "../../module-extensions.js";
import { type OutputFile, writeFilesWhole } from "../../pending-file.js";
import type { Arguments, Option } from "../arguments.js";
import type { Command } from "../command.js";
import { type ExitStatus, FAILURE, SUCCESS, UsageError } from "../problems/problems.js";
import { COMPILE_OPTIONS, compileSettingsOf } from "../settings/compile-settings.js";
import { writeReport } from "../standard-streams.js";
import { compileTarget, processTargets, requireTargets, type Target, type TargetWork } from "./targets.js";
import { watchTargets } from "./watch.js";

const OUT_DIR: Option = { name: "out-dir", value: "DIR", help: "write there, in place of beside each query" };
const WATCH: Option = { name: "watch", help: "build again when a file or one that it imports changes" };
const FORMAT: Option = { name: "format", value: "esm|cjs", help: "write an ES module that Node loads, or CommonJS" };

/** A module and its source map. */
function moduleFiles(compilation: Compilation, { code, map }: CompileResult, path: string): OutputFile[] {
  const sources = map.sources.map((source) => portablePath(dirname(path), compilation.pathOf(source)));
  const file = basename(path);
  return [
    { path, text: `${code.trimEnd()}\n//# sourceMappingURL=${encodeURIComponent(file)}.map\n` },
    { path: `${path}.map`, text: JSON.stringify({ ...map, file, sources }) },
  ];
}

/** Each file that a query becomes is `stem` with an extension added. */
function build(compilation: Compilation, stem: string): void {
  const compiled = compileTarget(compilation);
  const extensions = moduleExtensionsAt(stem, compilation.options.format);
  const paths = extensions.map((extension) => `${stem}.${extension}`);
  const modules = paths.flatMap((path) => moduleFiles(compilation, compiled, path));
  writeFilesWhole([...modules, ...declarationFiles(compilation, stem, extensions)]);
  writeReport(`${paths.join("\n")}\n`);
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
  summary: "Compiles each query, stylesheet or schema to a module: cheap.xq becomes cheap.xq.js.",
  examples: ["xqc build cheap.xq", "xqc build queries/ --out-dir generated --watch"],
  options: [OUT_DIR, FORMAT, WATCH, ...COMPILE_OPTIONS],
  execute(args: Arguments): ExitStatus | Promise<ExitStatus> {
    const settings = { ...compileSettingsOf(args), format: args.choice(FORMAT, MODULE_FORMATS) };
    const outDir = args.value(OUT_DIR);
    const stemOf = ({ path, name }: Target): string => (outDir === undefined ? path : join(outDir, name));
    const work: TargetWork = { settings, process: (compilation, target) => build(compilation, stemOf(target)) };
    const targets = requireTargets(args.operands);
    rejectCollisions(targets, stemOf);
    if (args.has(WATCH)) return watchTargets(args.operands, work);
    return processTargets(targets, work) ? SUCCESS : FAILURE;
  },
};
