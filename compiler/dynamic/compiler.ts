import type { Program } from "../../runtime/dynamic/programs.js";
import { type ProgramRequest, ProgramSource } from "../../runtime/dynamic/programs.js";
import type { DynamicContext } from "../../runtime/run/context.js";
import type { Analyzed } from "../pipeline.js";
import { type Analyze, analyzeProgram } from "./programs.js";
import type { Resolvers } from "./run-files.js";
import { RunFiles } from "./run-files.js";
import type { CompilerSettings } from "./settings.js";

const MOST_PROGRAMS = 200;

interface Compiled {
  readonly program: Program;
  readonly files: RunFiles;
}

/** `undefined` for a request that holds more than plain data, such as a node for a static parameter. */
function keyOf(request: ProgramRequest): string | undefined {
  const values = request.kind === "stylesheet" ? Object.values(request.staticParameters).flat() : [];
  if (values.some((value) => typeof value === "object")) return undefined;
  return JSON.stringify(request, (_, value: unknown) =>
    typeof value === "bigint" ? { integer: String(value) } : value,
  );
}

/** Compiles what a run asks for. A program is kept for later runs, for as long as the files that it was made from stay the same. */
export function createCompiler(
  settings: CompilerSettings,
  resolvers: Resolvers,
  analyze: Analyze,
  load: (analyzed: Analyzed) => Program,
): ProgramSource {
  const programs = new Map<string | undefined, Compiled>();
  return new ProgramSource((request: ProgramRequest, context: DynamicContext) => {
    const key = keyOf(request);
    const known = programs.get(key);
    if (known?.files.areSameIn(context)) return known.program;
    const files = new RunFiles();
    const program = load(analyzeProgram(request, { ...settings, ...files.resolversFor(context, resolvers) }, analyze));
    if (programs.size >= MOST_PROGRAMS) programs.clear();
    if (key !== undefined) programs.set(key, { program, files });
    return program;
  });
}
