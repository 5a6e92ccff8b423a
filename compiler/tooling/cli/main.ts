import { createRequire } from "node:module";
import { asLimitError } from "../../../runtime/errors/errors.js";
import { isClosedPipe } from "../system-errors.js";
import { Arguments, type Option } from "./arguments.js";
import type { Command } from "./command.js";
import { benchCommand } from "./commands/bench.js";
import { buildCommand } from "./commands/build.js";
import { checkCommand } from "./commands/check.js";
import { explainCommand } from "./commands/explain.js";
import { runCommand } from "./commands/run.js";
import { validateCommand } from "./commands/validate.js";
import { commandHelp, generalHelp } from "./help.js";
import { type ExitStatus, FAILURE, reportError, SUCCESS, UsageError, WRONG_USAGE } from "./problems/problems.js";
import { tell, writeOutput } from "./standard-streams.js";

const COMMANDS: readonly Command[] = [
  runCommand,
  validateCommand,
  buildCommand,
  checkCommand,
  explainCommand,
  benchCommand,
];
const HELP: Option = { name: "help", short: "h", help: "print this help" };

function findCommand(name: string | undefined): Command | undefined {
  return COMMANDS.find((known) => known.name === name);
}

function print(text: string): ExitStatus {
  writeOutput(`${text}\n`);
  return SUCCESS;
}

function dispatch([name, ...words]: readonly string[]): ExitStatus | Promise<ExitStatus> {
  if (name === undefined) {
    tell(generalHelp(COMMANDS));
    return WRONG_USAGE;
  }
  if (["--version", "-v", "-V"].includes(name))
    return print(createRequire(import.meta.url)("xqc/package.json").version);
  if (["--help", "-h", "help"].includes(name)) {
    const topic = findCommand(words[0]);
    return print(topic === undefined ? generalHelp(COMMANDS) : commandHelp(topic));
  }
  const command = findCommand(name);
  if (command === undefined) {
    throw new UsageError(
      `unknown command "${name}"; the commands are ${COMMANDS.map((known) => known.name).join(", ")}`,
    );
  }
  const args = new Arguments(words, [...command.options, HELP]);
  return args.has(HELP) ? print(commandHelp(command)) : command.execute(args);
}

/** Runs the command line, given the words after `xqc`. */
export async function main(words: readonly string[]): Promise<ExitStatus> {
  try {
    return await dispatch(words);
  } catch (error) {
    if (isClosedPipe(error)) return SUCCESS;
    if (!(error instanceof UsageError)) {
      reportError(asLimitError(error));
      return FAILURE;
    }
    const command = findCommand(words[0]);
    tell(`error: ${error.message}\nSee xqc ${command === undefined ? "" : `${command.name} `}--help.`);
    return WRONG_USAGE;
  }
}
