import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { MessageChannel, resourceLimits, Worker } from "node:worker_threads";
import { type DraftLine, shareDraftLine } from "../../drafts.js";
import { isClosedPipe } from "../../system-errors.js";
import type { Destination } from "./batch.js";

// Each thread takes the next file that no other has taken, and posts what it writes. The first thread passes that on
// in the order of the files.

export interface JobSetting {
  readonly command: string;
  /** The command line after the command's name. */
  readonly words: readonly string[];
  /** Shared by all the threads: the index of the next file. */
  readonly nextFile: Int32Array;
  /** Shared with the first thread: how much this one has posted that is not yet passed on. */
  readonly backlog: Int32Array;
  readonly drafts?: DraftLine;
}

export type JobEvent =
  | { readonly kind: "result"; readonly data: string | Uint8Array }
  | { readonly kind: "message"; readonly data: string }
  | { readonly kind: "end"; readonly succeeded: boolean };

export interface JobPost {
  readonly file: number;
  readonly event: JobEvent;
}

interface Waiting {
  readonly event: JobEvent;
  readonly backlog: Int32Array;
}

/** What an event adds to a backlog. The posting itself counts for something. */
export function weightOf(event: JobEvent): number {
  return 64 + (event.kind === "end" ? 0 : event.data.length);
}

function sharedCounter(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4));
}

function startThread(setting: JobSetting): Worker {
  const { port1, port2 } = new MessageChannel();
  const lock = shareDraftLine(port1);
  const packageFile = pathToFileURL(createRequire(import.meta.url).resolve("xqc/package.json"));
  return new Worker(new URL("dist/entries/job.js", packageFile), {
    workerData: { ...setting, drafts: lock && { port: port2, lock } } satisfies JobSetting,
    transferList: [port2],
    resourceLimits: { stackSizeMb: resourceLimits.stackSizeMb },
    // Piping its streams would make the descriptors non-blocking.
    stdout: true,
    stderr: true,
  });
}

export interface JobPlan {
  readonly command: string;
  readonly words: readonly string[];
  readonly fileCount: number;
  readonly threadCount: number;
  onDone(count: number): void;
}

/** Runs the files on several threads, and returns whether all succeeded. */
export async function runJobs(plan: JobPlan, { write, tell }: Destination): Promise<boolean> {
  const { command, words, fileCount, threadCount } = plan;
  const waiting = Array.from({ length: fileCount }, (): Waiting[] => []);
  const hints = new Set<string>();
  let current = 0;
  let succeeded = true;

  function passOn(event: JobEvent): void {
    if (event.kind === "result") write(event.data);
    else if (event.kind === "end") {
      succeeded &&= event.succeeded;
      plan.onDone(++current);
    } else if (!hints.has(event.data)) {
      // Each thread comes upon the same hints.
      if (event.data.startsWith("hint:")) hints.add(event.data);
      tell(event.data);
    }
  }

  function catchUp(): void {
    while (current < fileCount && waiting[current].length > 0) {
      for (const { event, backlog } of waiting[current].splice(0)) {
        passOn(event);
        Atomics.sub(backlog, 0, weightOf(event));
        Atomics.notify(backlog, 0);
      }
    }
  }

  const nextFile = sharedCounter();
  const threads: Worker[] = [];
  try {
    await new Promise<void>((resolve, reject) => {
      for (let index = 0; index < threadCount; index++) {
        const backlog = sharedCounter();
        const thread = startThread({ command, words, nextFile, backlog }).on("error", reject);
        threads.push(thread);
        thread.on("message", ({ file, event }: JobPost) => {
          try {
            waiting[file].push({ event, backlog });
            catchUp();
            if (current === fileCount) resolve();
          } catch (error) {
            reject(error);
          }
        });
      }
    });
  } catch (error) {
    if (!isClosedPipe(error)) throw error;
  } finally {
    // Threads that have no file left end by themselves, and Bun may crash if they are ended as they do.
    const stopping = current < fileCount ? threads : [];
    await Promise.all(stopping.map((thread) => thread.removeAllListeners("message").terminate()));
  }
  return succeeded;
}
