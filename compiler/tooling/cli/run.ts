import { PendingFile } from "../pending-file.js";
import type { Arguments, Option } from "./arguments.js";
import { type BatchCommand, JOBS, runBatch } from "./batch.js";
import { type ExitStatus, FAILURE, SUCCESS, UsageError } from "./problems.js";
import { Progress } from "./progress.js";
import { QUERY_OPTIONS } from "./query-source.js";
import type { Write } from "./results.js";
import { INTERPRET, JSON_OUTPUT, Runner, WHOLE } from "./runner.js";
import { DTD } from "./xml-reading.js";

const STANDARD_OUTPUT_PATH = "-";

const OUTPUT: Option = { name: "output", short: "o", value: "FILE", help: "write to a file, whole or not at all" };

async function runCommandLine(args: Arguments): Promise<ExitStatus> {
  const path = args.value(OUTPUT) ?? STANDARD_OUTPUT_PATH;
  if (path === "") throw new UsageError("--output needs a file's name, or - for standard output");
  const file = path === STANDARD_OUTPUT_PATH ? undefined : new PendingFile(path);
  const progress = new Progress();
  const write: Write = (data) => (file === undefined ? progress.writeOutput(data) : file.write(data));
  try {
    if (!(await runBatch(runCommand, args, write, progress))) return FAILURE;
    file?.commit();
    return SUCCESS;
  } finally {
    progress.clear();
    file?.discard();
  }
}

export const runCommand: BatchCommand = {
  name: "run",
  operands: "QUERY.xq | -e TEXT  [FILE.xml|FILE.json|-]...",
  summary: "Runs a query on each input, and prints an item a line.",
  examples: [
    "xqc run -e '//book[@genre = $genre]/title' shop.xml --var genre=poetry",
    "xqc run report.xq january.xml february.xml --json",
    "xqc run -e 'count(//error)' logs/*.xml.gz --jobs 4",
    "cat orders.json | xqc run -e 'sum(?orders?*?total)' -",
  ],
  options: [JSON_OUTPUT, OUTPUT, JOBS, DTD, WHOLE, INTERPRET, ...QUERY_OPTIONS],
  execute: runCommandLine,
  startWork: (args, destination) => new Runner(args, destination),
};
