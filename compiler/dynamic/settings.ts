import type { CompileOptions } from "../options.js";

/** The compile options that hold for the programs that a module asks for. They are plain data. */
export type CompilerSettings = Pick<
  CompileOptions,
  "optimize" | "limits" | "numbers" | "packages" | "switchCaseSequences"
>;

export function inheritedSettings({
  optimize,
  limits,
  numbers,
  packages,
  switchCaseSequences,
}: CompileOptions): CompilerSettings {
  return { optimize, limits, numbers, packages, switchCaseSequences };
}
