import type { Arguments } from "../arguments.js";
import type { Command } from "../command.js";
import { type ExitStatus, FAILURE, SUCCESS } from "../problems/problems.js";
import { COMPILE_OPTIONS, compileSettingsOf } from "../settings/compile-settings.js";
import { compileTarget, processTargets, requireTargets } from "./targets.js";

export const checkCommand: Command = {
  name: "check",
  operands: "FILE|DIR...",
  summary: "Reports static errors and warnings, and writes nothing.",
  examples: ["xqc check queries/", "xqc check cheap.xpath --declare limit=xs:decimal"],
  options: COMPILE_OPTIONS,
  execute(args: Arguments): ExitStatus {
    const work = { settings: compileSettingsOf(args), process: compileTarget };
    return processTargets(requireTargets(args.operands), work) ? SUCCESS : FAILURE;
  },
};
