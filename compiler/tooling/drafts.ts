// Only the main thread hears of Ctrl+C or outlives a thread that runs out of heap, and the others may be busy for
// ever. So they tell it of each draft file, and it removes those that are left when the command ends.
import { rmSync } from "node:fs";
import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";

/** A thread's connection to the one that removes its drafts. */
export interface DraftLine {
  readonly port: MessagePort;
  /** Shared by all the threads. It is held while drafts are made or renamed. */
  readonly lock: Int32Array;
}

/** A draft that exists or is gone, or the port of one more thread. */
type DraftNews = { readonly path: string; readonly exists: boolean } | { readonly port: MessagePort };

const [FREE, HELD] = [0, 1];
/** A thread that ran out of heap may have taken the lock with it. */
const MOST_WAIT_MS = 1000;

let line: DraftLine | undefined;

function acquire(lock: Int32Array, timeout?: number): void {
  while (Atomics.compareExchange(lock, 0, FREE, HELD) !== FREE) {
    if (Atomics.wait(lock, 0, HELD, timeout) === "timed-out") return;
  }
}

/** From now on this thread tells of its drafts. */
export function reportDraftsTo(keeper: DraftLine | undefined): void {
  line = keeper;
}

/** Passes on the port on which a thread that this one starts will tell of its drafts, and gives the lock. */
export function shareDraftLine(port: MessagePort): Int32Array | undefined {
  line?.port.postMessage({ port } satisfies DraftNews, [port]);
  return line?.lock;
}

export function noteDraft(path: string, exists: boolean): void {
  line?.port.postMessage({ path, exists } satisfies DraftNews);
}

/** An interruption comes before `work` or after it. */
export function withoutInterruption<T>(work: () => T): T {
  if (line === undefined) return work();
  const { lock } = line;
  acquire(lock);
  try {
    return work();
  } finally {
    Atomics.store(lock, 0, FREE);
    Atomics.notify(lock, 0);
  }
}

/** The main thread's record of the drafts that exist. */
export class DraftKeeper {
  readonly lock = new Int32Array(new SharedArrayBuffer(4));
  private readonly ports = new Set<MessagePort>();
  private readonly paths = new Set<string>();

  constructor(port: MessagePort) {
    this.hear({ port });
  }

  /** Keeps the lock, so that no other draft is made. */
  removeAll(): void {
    acquire(this.lock, MOST_WAIT_MS);
    for (const port of this.ports) {
      for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) this.hear(next.message);
      port.close();
    }
    for (const path of this.paths) rmSync(path, { force: true });
  }

  private hear(news: DraftNews): void {
    if ("port" in news) this.ports.add(news.port.on("message", (next: DraftNews) => this.hear(next)));
    else if (news.exists) this.paths.add(news.path);
    else this.paths.delete(news.path);
  }
}
