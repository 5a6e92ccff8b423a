#!/usr/bin/env node
// The command runs on a worker thread: only there can a program choose its stack's size, or outlive its heap.
import { Worker } from "node:worker_threads";

/** Enough for 100,000 nested calls of a query's functions, in the interpreter too. */
const DEFAULT_STACK_MB = 256;
const chosenStack = Number(process.env.XQC_STACK_MB);

const worker = new Worker(new URL("cli.js", import.meta.url), {
  argv: process.argv.slice(2),
  resourceLimits: { stackSizeMb: chosenStack >= 1 ? chosenStack : DEFAULT_STACK_MB },
  // The command writes to the descriptors itself. Piping its streams would make those non-blocking.
  stdout: true,
  stderr: true,
});

worker.on("error", (error: Error) => {
  const isOutOfMemory = "code" in error && error.code === "ERR_WORKER_OUT_OF_MEMORY";
  console.error(
    isOutOfMemory
      ? "error XPDY0130: out of memory; NODE_OPTIONS=--max-old-space-size=MEGABYTES allows more"
      : `internal error in xqc, please report it: ${error.stack}`,
  );
});

worker.on("exit", (status: number) => {
  process.exitCode = status;
});
