import type { Compilation, Job, Outcome, Report } from "../messages.js";

/** The worker's bundle, which the build writes in: a worker can then be replaced without any request. */
declare const WORKER_SOURCE: string;

const TIME_LIMIT_SECONDS: Readonly<Record<Job["kind"], number>> = { run: 3, benchmark: 20 };

export interface JobListener {
  compiled?(compilation: Compilation): void;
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
    const seconds = TIME_LIMIT_SECONDS[job.kind];
    const giveUp = (message: string): void => {
      this.cancel();
      listener.finished({ kind: "failure", problem: { severity: "error", message } });
    };
    this.worker.onerror = (event): void => giveUp(`The worker failed: ${event.message}`);
    this.worker.onmessage = ({ data: report }: MessageEvent<Report>): void => {
      if (report.kind === "started") {
        this.timer = setTimeout(giveUp, seconds * 1000, `Stopped at the time limit of ${seconds} seconds.`);
      } else if (report.kind === "compiled") {
        listener.compiled?.(report.compilation);
      } else {
        clearTimeout(this.timer);
        this.isBusy = false;
        listener.finished(report);
      }
    };
    this.worker.postMessage(job);
  }

  /** Nothing more is heard of the job that is running. */
  cancel(): void {
    if (!this.isBusy) return;
    clearTimeout(this.timer);
    this.isBusy = false;
    this.worker.onmessage = null;
    this.worker.terminate();
    this.worker = new Worker(this.workerUrl);
  }
}
