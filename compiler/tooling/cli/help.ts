import type { Option } from "./arguments.js";
import type { Command } from "./command.js";

function describeOption({ name, short, value, help }: Option): string {
  const written = `${short === undefined ? "" : `-${short}, `}--${name} ${value ?? ""}`;
  return `  ${written.padEnd(26)}${help}`;
}

export function commandHelp({ name, operands, summary, examples, options }: Command): string {
  return [
    `Usage: xqc ${name} ${operands} [options]`,
    "",
    summary,
    "",
    "Options:",
    ...options.map(describeOption),
    "",
    "Examples:",
    ...examples.map((example) => `  ${example}`),
  ].join("\n");
}

export function generalHelp(commands: readonly Command[]): string {
  return [
    "xqc compiles XPath 3.1 and XQuery 3.1 to JavaScript.",
    "",
    "Usage:",
    ...commands.map(
      ({ name, operands, summary, examples }) =>
        `  xqc ${name} ${operands}\n      ${summary}\n      Example: ${examples[0]}\n`,
    ),
    "xqc COMMAND --help lists a command's options, and xqc --version prints the version.",
    "Exit status: 0, 1 for an error in a query or a document, 2 for wrong usage.",
  ].join("\n");
}
