import { fail } from "../errors/errors.js";
import { PIECE_LENGTH, toBytes, type XmlInput } from "./input.js";

/** What is used of a web `ReadableStream`, which not every browser lets one iterate. */
export interface ChunkStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: XmlInput }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** XML in chunks of text or bytes, or all at once. */
export type ChunkSource = AsyncIterable<XmlInput> | Iterable<XmlInput> | ChunkStream | XmlInput;

/** The source's chunks, the long ones cut up. Stopping early cancels the source. */
export async function* readPieces(source: ChunkSource): AsyncGenerator<string | Uint8Array, void> {
  for await (const chunk of chunksOf(source)) {
    const data = typeof chunk === "string" ? chunk : (toBytes(chunk) ?? refuse());
    for (let start = 0; start < data.length; start += PIECE_LENGTH) {
      const stop = start + PIECE_LENGTH;
      yield typeof data === "string" ? data.slice(start, stop) : data.subarray(start, stop);
    }
  }
}

function chunksOf(source: ChunkSource): AsyncIterable<unknown> | Iterable<unknown> {
  if (typeof source !== "object" || source === null || toBytes(source) !== undefined) return [source];
  if (Symbol.asyncIterator in source || Symbol.iterator in source) return source;
  return "getReader" in source ? readStream(source) : refuse();
}

async function* readStream(stream: ChunkStream): AsyncGenerator<unknown, void> {
  const reader = stream.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    await reader.cancel().finally(() => reader.releaseLock());
  }
}

function refuse(): never {
  fail("FODC0006", "XML must be given as strings or bytes, in an iterable, an async iterable or a ReadableStream");
}
