import type { Arguments, Option } from "./arguments.js";
import type { ExitStatus } from "./problems/problems.js";

export interface Command {
  readonly name: string;
  /** What follows the name in the usage line. */
  readonly operands: string;
  readonly summary: string;
  readonly examples: readonly string[];
  readonly options: readonly Option[];
  execute(args: Arguments): ExitStatus | Promise<ExitStatus>;
}
