import { isatty } from "node:tty";
import { STANDARD_ERROR, STANDARD_OUTPUT, tell, writeError } from "../standard-streams.js";

/** Work that is over sooner shows nothing. */
const QUIET_MS = 1000;
const REFRESH_MS = 200;
const ERASE_LINE = "\r\x1b[K";
/** A line that wraps could not be erased. */
const MOST_NAME_LENGTH = 40;

export function describeReading(name: string, bytes: number, total: number | undefined): string {
  const shortName = [...name.replace(/\p{Cc}/gu, " ")].slice(-MOST_NAME_LENGTH).join("");
  const share = total ? ` of ${Math.round(total / 1e6)} (${Math.floor((100 * bytes) / total)}%)` : "";
  return `${shortName}: ${Math.round(bytes / 1e6)} MB${share}`;
}

/** A line of progress on a terminal, and the writing that must not run into it. */
export class Progress {
  private readonly isWanted = isatty(STANDARD_ERROR) && process.env.TERM !== "dumb";
  private readonly sharesTerminal = this.isWanted && isatty(STANDARD_OUTPUT);
  private dueAt = Date.now() + QUIET_MS;
  private isShown = false;

  constructor(private readonly write: (data: string | Uint8Array) => void) {}

  show(describe: () => string): void {
    if (!this.isWanted || Date.now() < this.dueAt) return;
    this.dueAt = Date.now() + REFRESH_MS;
    this.isShown = true;
    writeError(ERASE_LINE + describe());
  }

  clear(): void {
    if (this.isShown) writeError(ERASE_LINE);
    this.isShown = false;
  }

  tell(line: string): void {
    this.clear();
    tell(line);
  }

  writeOutput(data: string | Uint8Array): void {
    if (this.sharesTerminal) {
      this.clear();
      // Progress would erase a line of results that is not finished.
      this.dueAt = data.at(-1) === "\n" ? Date.now() + QUIET_MS : Number.POSITIVE_INFINITY;
    }
    this.write(data);
  }
}
