import type { Compilation, Job, Note, Outcome, Report } from "../messages.js";

/** The worker's bundle, which the build writes in: a worker can then be replaced without any request. */
declare const WORKER_SOURCE: string;

/** For compiling and for parsing the input, which end by themselves. */
const READYING_SECONDS = 120;
/** A query stops itself when its time is up, unless it is within one step, such as a regular expression. */
const GRACE_SECONDS = 1;

export interface JobListener {
  compiled?(compilation: Compilation): void;
  noted?(note: Note): void;
  finished(outcome: Outcome): void;
}

/** Runs one job at a time in a worker. A job that is too slow, or no longer wanted, is ended with its worker. */
export class Runner {
  private readonly workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  private worker = new Worker(this.workerUrl);
  private isBusy = false;
  private timer: number | undefined;

  start(job: Job, listener: JobListener): void {
    this.cancel();
    this.isBusy = true;
    const giveUp = (outcome: Outcome): void => {
      this.cancel();
      listener.finished(outcome);
    };
    const allow = (seconds: number): void => {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => giveUp({ kind: "timeUp", seconds }), (seconds + GRACE_SECONDS) * 1000);
    };
    this.worker.onerror = ({ message }): void =>
      giveUp({ kind: "failure", problem: { severity: "error", message: `The worker failed: ${message}` } });
    this.worker.onmessage = ({ data: report }: MessageEvent<Report>): void => {
      if (report.kind === "running") allow(job.seconds);
      else if (report.kind === "compiled") listener.compiled?.(report.compilation);
      else if (report.kind === "note") listener.noted?.(report.note);
      else {
        clearTimeout(this.timer);
        this.isBusy = false;
        listener.finished(report);
      }
    };
    allow(READYING_SECONDS);
    this.worker.postMessage(job);
  }

  /** Nothing more is heard of the job that is running. */
  cancel(): void {
    if (!this.isBusy) return;
    clearTimeout(this.timer);
    this.isBusy = false;
    this.worker.onmessage = null;
    this.worker.onerror = null;
    this.worker.terminate();
    this.worker = new Worker(this.workerUrl);
  }
}
