import { PendingFile } from "../pending-file.js";
import { isClosedPipe } from "../system-errors.js";
import type { Arguments, Option } from "./arguments.js";
import type { Command } from "./command.js";
import type { OnRead } from "./input-chunks.js";
import { inputName, STANDARD_INPUT_PATH } from "./inputs.js";
import { runJobs } from "./jobs.js";
import { type ExitStatus, FAILURE, SUCCESS, UsageError } from "./problems.js";
import { describeReading, Progress } from "./progress.js";
import { inputOperandsOf, QUERY_OPTIONS } from "./query-source.js";
import type { Write } from "./results.js";
import { type Destination, INTERPRET, JSON_OUTPUT, Runner, WHOLE } from "./runner.js";

const STANDARD_OUTPUT_PATH = "-";

const OUTPUT: Option = { name: "output", short: "o", value: "FILE", help: "write to a file, whole or not at all" };

const JOBS: Option = {
  name: "jobs",
  short: "j",
  value: "N",
  help: "work on N files at once; the output keeps its order",
};

function jobCountOf(args: Arguments): number {
  const text = args.value(JOBS) ?? "1";
  if (!/^[1-9]\d*$/.test(text)) throw new UsageError(`--jobs takes a positive whole number, not "${text}"`);
  return Number(text);
}

/** A bad input is reported, and the others still run. */
async function runInputs(args: Arguments, write: Write, progress: Progress): Promise<boolean> {
  const paths = inputOperandsOf(args);
  if (paths.indexOf(STANDARD_INPUT_PATH) !== paths.lastIndexOf(STANDARD_INPUT_PATH)) {
    throw new UsageError("standard input (-) can be read only once");
  }
  const fileCount = paths.length;
  const threadCount = Math.min(jobCountOf(args), fileCount);
  const destination: Destination = { write, tell: (line) => progress.tell(line) };
  // An error in the query is reported here, once, before any thread starts.
  const runner = new Runner(args, destination);
  if (fileCount === 0) return runner.run(undefined);
  if (threadCount > 1) {
    const onDone = (count: number): void => progress.show(() => `${count} of ${fileCount} files`);
    return runJobs({ words: args.words, fileCount, threadCount, onDone }, destination);
  }
  let succeeded = true;
  for (const [index, path] of paths.entries()) {
    const place = fileCount > 1 ? `[${index + 1}/${fileCount}] ` : "";
    const onRead: OnRead = (bytes, total) =>
      progress.show(() => place + describeReading(inputName(path), bytes, total));
    try {
      if (!(await runner.run(path, onRead))) succeeded = false;
    } catch (error) {
      if (!isClosedPipe(error)) throw error;
      break;
    }
  }
  return succeeded;
}

async function runCommandLine(args: Arguments): Promise<ExitStatus> {
  const path = args.value(OUTPUT) ?? STANDARD_OUTPUT_PATH;
  if (path === "") throw new UsageError("--output needs a file's name, or - for standard output");
  const file = path === STANDARD_OUTPUT_PATH ? undefined : new PendingFile(path);
  const progress = new Progress();
  const write: Write = (data) => (file === undefined ? progress.writeOutput(data) : file.write(data));
  try {
    if (!(await runInputs(args, write, progress))) return FAILURE;
    file?.commit();
    return SUCCESS;
  } finally {
    progress.clear();
    file?.discard();
  }
}

export const runCommand: Command = {
  name: "run",
  operands: "QUERY.xq | -e TEXT  [FILE.xml|FILE.json|-]...",
  summary: "Runs a query on each input, and prints an item a line.",
  examples: [
    "xqc run -e '//book[@genre = $genre]/title' shop.xml --var genre=poetry",
    "xqc run report.xq january.xml february.xml --json",
    "xqc run -e 'count(//error)' logs/*.xml.gz --jobs 4",
    "cat orders.json | xqc run -e 'sum(?orders?*?total)' -",
  ],
  options: [JSON_OUTPUT, OUTPUT, JOBS, WHOLE, INTERPRET, ...QUERY_OPTIONS],
  execute: runCommandLine,
};
