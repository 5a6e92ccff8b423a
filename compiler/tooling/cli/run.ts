import { PendingFile } from "../pending-file.js";
import type { Arguments, Option } from "./arguments.js";
import type { Command } from "./command.js";
import { STANDARD_INPUT_PATH } from "./inputs.js";
import { type ExitStatus, FAILURE, SUCCESS, UsageError } from "./problems.js";
import { inputOperandsOf, QUERY_OPTIONS } from "./query-source.js";
import type { Write } from "./results.js";
import { INTERPRET, JSON_OUTPUT, Runner } from "./runner.js";
import { writeOutput } from "./standard-streams.js";

const OUTPUT: Option = { name: "output", short: "o", value: "FILE", help: "write to a file, whole or not at all" };

/** A bad input is reported, and the others still run. */
function runInputs(args: Arguments, write: Write): ExitStatus {
  const paths = inputOperandsOf(args);
  if (paths.indexOf(STANDARD_INPUT_PATH) !== paths.lastIndexOf(STANDARD_INPUT_PATH)) {
    throw new UsageError("standard input (-) can be read only once");
  }
  const runner = new Runner(args);
  const outcomes = (paths.length === 0 ? [undefined] : paths).map((path) => runner.run(path, write));
  return outcomes.includes(false) ? FAILURE : SUCCESS;
}

function runToFile(args: Arguments, path: string): ExitStatus {
  const file = new PendingFile(path);
  try {
    const status = runInputs(args, (data) => file.write(data));
    if (status === SUCCESS) file.commit();
    return status;
  } finally {
    file.discard();
  }
}

export const runCommand: Command = {
  name: "run",
  operands: "QUERY.xq | -e TEXT  [FILE.xml|FILE.json|-]...",
  summary: "Runs a query on each input, and prints an item a line.",
  examples: [
    "xqc run -e '//book[@genre = $genre]/title' shop.xml --var genre=poetry",
    "xqc run report.xq january.xml february.xml --json",
    "cat orders.json | xqc run -e 'sum(?orders?*?total)' -",
  ],
  options: [JSON_OUTPUT, OUTPUT, INTERPRET, ...QUERY_OPTIONS],
  execute(args: Arguments): ExitStatus {
    const path = args.value(OUTPUT);
    return path === undefined ? runInputs(args, writeOutput) : runToFile(args, path);
  },
};
