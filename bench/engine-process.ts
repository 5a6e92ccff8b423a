import { type ChildProcessByStdio, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";

/** Each is answered with a number: milliseconds, or bytes for "weigh". The last three are for JavaScript engines. */
export type Request =
  | readonly ["compile", queryPath: string]
  | readonly ["load", inputPath: string]
  | readonly ["call", resultPath: string]
  | readonly ["time", warmUpMs: number, measureMs: number]
  | readonly ["time-cold", warmUpMs: number, measureMs: number]
  | readonly ["time-parse", inputPath: string, warmUpMs: number, measureMs: number]
  | readonly ["weigh", inputPath: string];

export class EngineError extends Error {}
export class TimeLimitError extends EngineError {}

/** An engine in its own process. A request and its answer are each a line of tab-separated words. */
export class EngineProcess {
  /** The input that the process holds. */
  loaded: string | undefined;
  private readonly child: ChildProcessByStdio<Writable, Readable, null>;
  private readonly answers: AsyncIterator<string>;
  private readonly closed: Promise<unknown>;

  constructor([program, ...args]: readonly string[], usesCpuTime = false) {
    const env = { ...process.env, BENCH_CLOCK: usesCpuTime ? "cpu" : "wall" };
    this.child = spawn(program, args, { env, stdio: ["pipe", "pipe", "ignore"] });
    // A process that has ended shows as the end of its answers.
    this.child.stdin.on("error", () => {});
    this.answers = createInterface({ input: this.child.stdout })[Symbol.asyncIterator]();
    this.closed = once(this.child, "close");
  }

  get isRunning(): boolean {
    return !this.child.killed && this.child.exitCode === null && this.child.signalCode === null;
  }

  async ask(request: Request, limitMs: number): Promise<number> {
    const watchdog = setTimeout(() => this.child.kill("SIGKILL"), limitMs);
    this.child.stdin.write(`${request.join("\t")}\n`);
    const answer = await this.answers.next();
    clearTimeout(watchdog);
    if (answer.done) {
      await this.closed;
      throw this.child.killed ? new TimeLimitError("too slow") : new EngineError("its process crashed");
    }
    const [status, value] = answer.value.split("\t");
    if (status !== "ok") throw new EngineError(value);
    return Number(value);
  }

  async stop(): Promise<void> {
    this.child.kill("SIGKILL");
    await this.closed;
  }
}
