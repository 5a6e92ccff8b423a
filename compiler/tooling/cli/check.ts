import { Compilation } from "../compilation.js";
import type { Arguments } from "./arguments.js";
import type { Command } from "./command.js";
import { COMPILE_OPTIONS, compileSettingsOf } from "./compile-settings.js";
import { type ExitStatus, FAILURE, reportError, SUCCESS } from "./problems.js";
import { compileTarget, requireTargets } from "./targets.js";

function check(compilation: Compilation): boolean {
  try {
    compileTarget(compilation);
    return true;
  } catch (error) {
    reportError(error, { subject: compilation.options.filename });
    return false;
  }
}

export const checkCommand: Command = {
  name: "check",
  operands: "FILE|DIR...",
  summary: "Reports static errors and warnings, and writes nothing.",
  examples: ["xqc check queries/", "xqc check cheap.xpath --declare limit=xs:decimal"],
  options: COMPILE_OPTIONS,
  execute(args: Arguments): ExitStatus {
    const settings = compileSettingsOf(args);
    const outcomes = requireTargets(args.operands).map(({ path }) => check(new Compilation(path, settings)));
    return outcomes.includes(false) ? FAILURE : SUCCESS;
  },
};
