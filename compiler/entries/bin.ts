#!/usr/bin/env node
// The command runs on a worker thread: only there can a program choose its stack's size, or outlive its heap.
import { MessageChannel, Worker } from "node:worker_threads";
import { DraftKeeper, type DraftLine } from "../tooling/drafts.js";

/** Enough for 100,000 nested calls of a query's functions, in the interpreter too. */
const DEFAULT_STACK_MB = 256;
const chosenStack = Number(process.env.XQC_STACK_MB);

const { port1, port2 } = new MessageChannel();
const drafts = new DraftKeeper(port1);

const worker = new Worker(new URL("cli.js", import.meta.url), {
  argv: process.argv.slice(2),
  workerData: { port: port2, lock: drafts.lock } satisfies DraftLine,
  transferList: [port2],
  resourceLimits: { stackSizeMb: chosenStack >= 1 ? chosenStack : DEFAULT_STACK_MB },
  // The command writes to the descriptors itself. Piping its streams would make those non-blocking.
  stdout: true,
  stderr: true,
});

function exit(status: number): void {
  drafts.removeAll();
  process.exit(status);
}

// The status comes as a message, since Bun does not pass on that of a thread.
worker.on("message", exit);
worker.on("exit", () => exit(1));

worker.on("error", (error: Error) => {
  const isOutOfMemory = "code" in error && error.code === "ERR_WORKER_OUT_OF_MEMORY";
  console.error(
    isOutOfMemory
      ? "error XPDY0130: out of memory; NODE_OPTIONS=--max-old-space-size=MEGABYTES allows more"
      : `internal error in xqc, please report it: ${error.stack}`,
  );
});

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.once(signal, () => {
    drafts.removeAll();
    // A shell must see that the signal ended the process, or a loop around it would go on.
    process.kill(process.pid, signal);
  });
}
