import { isClosedPipe } from "../../system-errors.js";
import type { Arguments, Option } from "../arguments.js";
import type { Command } from "../command.js";
import type { OnRead } from "../input/input-chunks.js";
import { inputName, STANDARD_INPUT_PATH } from "../input/inputs.js";
import { describeReading, type Progress } from "../output/progress.js";
import type { Write } from "../output/results.js";
import { UsageError } from "../problems/problems.js";
import { inputOperandsOf } from "../settings/query-source.js";
import type { Tell } from "../standard-streams.js";
import { runJobs } from "./jobs.js";

/** Where results and messages go. */
export interface Destination {
  readonly write: Write;
  readonly tell: Tell;
}

export interface FileWork {
  /** Reports the file's error, and returns whether it succeeded. `path` is absent where no file was named. */
  run(path: string | undefined, onRead?: OnRead): Promise<boolean>;
}

/** A command that compiles something once, in each thread, and then works on one file after another. */
export interface BatchCommand extends Command {
  startWork(args: Arguments, destination: Destination): FileWork;
}

export const JOBS: Option = {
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
export async function runBatch(
  command: BatchCommand,
  args: Arguments,
  write: Write,
  progress: Progress,
): Promise<boolean> {
  const paths = inputOperandsOf(args);
  if (paths.indexOf(STANDARD_INPUT_PATH) !== paths.lastIndexOf(STANDARD_INPUT_PATH)) {
    throw new UsageError("standard input (-) can be read only once");
  }
  const fileCount = paths.length;
  const threadCount = Math.min(jobCountOf(args), fileCount);
  const destination: Destination = { write, tell: (line) => progress.tell(line) };
  // An error in the query is reported here, once, before any thread starts.
  const work = command.startWork(args, destination);
  if (fileCount === 0) return work.run(undefined);
  if (threadCount > 1) {
    const onDone = (count: number): void => progress.show(() => `${count} of ${fileCount} files`);
    return runJobs({ command: command.name, words: args.words, fileCount, threadCount, onDone }, destination);
  }
  let succeeded = true;
  for (const [index, path] of paths.entries()) {
    const place = fileCount > 1 ? `[${index + 1}/${fileCount}] ` : "";
    const onRead: OnRead = (bytes, total) =>
      progress.show(() => place + describeReading(inputName(path), bytes, total));
    try {
      if (!(await work.run(path, onRead))) succeeded = false;
    } catch (error) {
      if (!isClosedPipe(error)) throw error;
      break;
    }
  }
  return succeeded;
}
