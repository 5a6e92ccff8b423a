// Commands run on a worker thread, whose process.stdout would hold everything back until the thread is idle.
// They read and write the descriptors instead.
import { readSync, writeSync } from "node:fs";
import { isClosedPipe, systemErrorCode, writing } from "../system-errors.js";

export const [STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR] = [0, 1, 2];
const CHUNK_BYTES = 1 << 16;

/** Another process may have made the descriptor non-blocking. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (systemErrorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function writeAll(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  let offset = 0;
  while (offset < bytes.length) offset += whenReady(() => writeSync(descriptor, bytes, offset));
}

export function writeOutput(data: string | Uint8Array): void {
  writing("to standard output", () => writeAll(STANDARD_OUTPUT, data));
}

/** For output that only reports on the work, which goes on when nobody reads it any more. */
export function writeReport(data: string | Uint8Array): void {
  try {
    writeOutput(data);
  } catch (error) {
    if (!isClosedPipe(error)) throw error;
  }
}

export function writeError(text: string): void {
  try {
    writeAll(STANDARD_ERROR, text);
  } catch {
    // There is nowhere left to say so. The work and its exit status must not depend on it.
  }
}

export type Tell = (line: string) => void;

/** Writes a line to standard error. */
export function tell(line: string): void {
  writeError(`${line}\n`);
}

export function* readChunks(descriptor: number): Generator<Buffer, void> {
  for (;;) {
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    const length = whenReady(() => readSync(descriptor, chunk));
    if (length === 0) return;
    yield chunk.subarray(0, length);
  }
}
