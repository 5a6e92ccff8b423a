import { Worker } from "node:worker_threads";

const NOT_RUNNING = -1;
const WATCH_INTERVAL_MS = 250;

/** One worker thread, replaced whenever a case hangs it or exhausts its memory. */
class SetRunner {
  #settings;
  #worker;
  #progress = new Int32Array(new SharedArrayBuffer(4));

  constructor(settings) {
    this.#settings = settings;
  }

  /** Returns the set's runs, each with its `failure` if any, and the cases that were left out. */
  async run(set) {
    const result = { runs: [], leftOut: [], failures: new Map() };
    let firstRun = 0;
    for (;;) {
      const interruption = await this.#runFrom(set, firstRun, result);
      if (interruption === undefined) break;
      await this.stop();
      const index = Atomics.load(this.#progress, 0);
      if (index === NOT_RUNNING) throw interruption;
      result.failures.set(index, { got: `STOPPED: ${interruption.message}` });
      firstRun = index + 1;
    }
    const runs = result.runs.map((run, index) => ({ ...run, set: set.name, failure: result.failures.get(index) }));
    const applies = ({ failure }) => failure?.leftOut === undefined;
    const leftOut = new Map(runs.filter((run) => !applies(run)).map((run) => [`${run.name} ${run.language}`, run]));
    const late = Array.from(leftOut.values(), ({ language, failure }) => ({ language, reason: failure.leftOut }));
    return { runs: runs.filter(applies), leftOut: [...result.leftOut, ...late] };
  }

  async stop() {
    await this.#worker?.terminate();
    this.#worker = undefined;
  }

  /** Resolves when the set is done, or with the error that interrupted it. */
  async #runFrom(set, firstRun, result) {
    this.#worker ??= new Worker(new URL("worker.js", import.meta.url), {
      workerData: { ...this.#settings, progress: this.#progress },
      resourceLimits: { maxOldGenerationSizeMb: 1536, maxYoungGenerationSizeMb: 96 },
    });
    Atomics.store(this.#progress, 0, NOT_RUNNING);
    let watchdog;
    const interruption = await new Promise((resolve) => {
      watchdog = this.#watch(resolve);
      this.#worker.on("error", resolve);
      this.#worker.on("message", (message) => {
        if (message.kind === "plan") Object.assign(result, { runs: message.runs, leftOut: message.leftOut });
        else if (message.kind === "failure") result.failures.set(message.index, message.failure);
        else resolve(undefined);
      });
      this.#worker.postMessage({ set, firstRun });
    });
    clearInterval(watchdog);
    this.#worker.removeAllListeners("message").removeAllListeners("error");
    return interruption;
  }

  #watch(interrupt) {
    const { timeoutSeconds } = this.#settings;
    let watched = NOT_RUNNING;
    let elapsedMs = 0;
    return setInterval(() => {
      const index = Atomics.load(this.#progress, 0);
      elapsedMs = index === watched && index !== NOT_RUNNING ? elapsedMs + WATCH_INTERVAL_MS : 0;
      watched = index;
      if (elapsedMs > timeoutSeconds * 1000) interrupt(new Error(`no result after ${timeoutSeconds} s`));
    }, WATCH_INTERVAL_MS);
  }
}

/** Runs the test sets on `jobs` threads, and returns their results in the sets' order. */
export async function runSets(sets, jobs, settings) {
  const results = [];
  const pending = sets.entries();
  async function drain() {
    const runner = new SetRunner(settings);
    for (const [index, set] of pending) results[index] = await runner.run(set);
    await runner.stop();
  }
  await Promise.all(Array.from({ length: jobs }, drain));
  return results;
}
