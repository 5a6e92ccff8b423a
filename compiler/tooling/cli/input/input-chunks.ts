import { closeSync, fstatSync, openSync } from "node:fs";
import { createGunzip } from "node:zlib";
import { XQueryError } from "../../../../runtime/errors/errors.js";
import { LINE_FEED } from "../../../../runtime/text/characters.js";
import { readChunks, STANDARD_INPUT } from "../standard-streams.js";
import { inputName, STANDARD_INPUT_PATH } from "./inputs.js";

export type Chunks = AsyncIterable<Buffer>;

/** Hears how many bytes have been read, and of how many if that is known. */
export type OnRead = (bytes: number, total: number | undefined) => void;

/** Bounds what one step of unpacking can give, which is about a thousand times as much. */
const PACKED_STEP_BYTES = 1 << 14;

async function* readStored(path: string, onRead: OnRead): AsyncGenerator<Buffer, void> {
  const descriptor = path === STANDARD_INPUT_PATH ? STANDARD_INPUT : openSync(path, "r");
  try {
    const status = fstatSync(descriptor);
    let bytes = 0;
    for (const chunk of readChunks(descriptor)) {
      bytes += chunk.length;
      onRead(bytes, status.isFile() ? status.size : undefined);
      yield chunk;
    }
  } finally {
    if (descriptor !== STANDARD_INPUT) closeSync(descriptor);
  }
}

/** Reads until the start of the input is enough to judge it by, and gives that with all the chunks. */
export async function peek(chunks: Chunks, isEnough: (start: Buffer) => boolean): Promise<[Buffer, Chunks]> {
  const iterator = chunks[Symbol.asyncIterator]();
  let start = Buffer.alloc(0);
  while (!isEnough(start)) {
    const next = await iterator.next();
    if (next.done) break;
    start = Buffer.concat([start, next.value]);
  }
  async function* fromStart(): AsyncGenerator<Buffer, void> {
    try {
      yield start;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [start, fromStart()];
}

function countLines(bytes: Buffer): number {
  let count = 0;
  for (let at = bytes.indexOf(LINE_FEED); at !== -1; at = bytes.indexOf(LINE_FEED, at + 1)) count++;
  return count;
}

/** A piped stream would drop what it holds at an error. This gives all that could be unpacked, and then the error. */
async function* unpack(packed: Chunks, file: string): AsyncGenerator<Buffer, void> {
  const gunzip = createGunzip({ chunkSize: 1 << 16 });
  const unpacked: Buffer[] = [];
  let line = 1;
  let failure: Error | undefined;
  let wake = (): void => {};
  gunzip.on("data", (chunk: Buffer) => unpacked.push(chunk));
  gunzip.on("error", (error) => {
    failure = error;
  });
  gunzip.on("close", () => wake());

  async function* feed(bytes: Buffer | undefined): AsyncGenerator<Buffer, void> {
    await new Promise<void>((resolve) => {
      wake = resolve;
      if (gunzip.closed) resolve();
      else if (bytes === undefined) gunzip.end();
      else gunzip.write(bytes, (error) => error ?? resolve());
    });
    for (const chunk of unpacked.splice(0)) {
      line += countLines(chunk);
      yield chunk;
    }
    if (failure === undefined) return;
    const location = { file, line, column: 1 };
    throw new XQueryError("FODC0002", `the gzip data is damaged or cut short: ${failure.message}`, { location });
  }

  try {
    for await (const chunk of packed) {
      for (let at = 0; at < chunk.length; at += PACKED_STEP_BYTES)
        yield* feed(chunk.subarray(at, at + PACKED_STEP_BYTES));
    }
    yield* feed(undefined);
  } finally {
    gunzip.destroy();
  }
}

export function isPacked(start: Uint8Array): boolean {
  return start[0] === 0x1f && start[1] === 0x8b;
}

/** The bytes of a file or of standard input, unpacked if they are gzip. */
export async function openInput(path: string, onRead: OnRead): Promise<Chunks> {
  const [start, chunks] = await peek(readStored(path, onRead), ({ length }) => length >= 2);
  return isPacked(start) ? unpack(chunks, inputName(path)) : chunks;
}
