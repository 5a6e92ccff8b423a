import { Arguments } from "../arguments.js";
import { runCommand } from "../commands/run.js";
import { validateCommand } from "../commands/validate.js";
import { inputOperandsOf } from "../settings/query-source.js";
import { type JobEvent, type JobPost, type JobSetting, weightOf } from "./jobs.js";

/** A thread that is this far ahead of the output waits, so that memory stays flat. */
const MOST_BACKLOG = 1 << 24;

/** The work of one thread of `--jobs`. */
export async function serveJobs(
  { command: name, words, nextFile, backlog }: JobSetting,
  send: (post: JobPost) => void,
): Promise<void> {
  const command = name === validateCommand.name ? validateCommand : runCommand;
  const args = new Arguments(words, command.options);
  const paths = inputOperandsOf(args);
  let file = 0;
  const post = (event: JobEvent): void => {
    for (let size = Atomics.load(backlog, 0); size > MOST_BACKLOG; size = Atomics.load(backlog, 0)) {
      Atomics.wait(backlog, 0, size);
    }
    Atomics.add(backlog, 0, weightOf(event));
    send({ file, event });
  };
  const work = command.startWork(args, {
    write: (data) => post({ kind: "result", data }),
    tell: (data) => post({ kind: "message", data }),
  });
  for (file = Atomics.add(nextFile, 0, 1); file < paths.length; file = Atomics.add(nextFile, 0, 1)) {
    post({ kind: "end", succeeded: await work.run(paths[file]) });
  }
}
