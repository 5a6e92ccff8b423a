import { RecordWriter } from "../../tree/native/record-writer.js";
import { PIECE_LENGTH, pieceAt } from "../input.js";
import type { CutBytes } from "../platform.js";

// The pieces of a long document would outlive V8's young generation, and be copied twice on their way out of it. Node
// can make a long string of ASCII outside the heap instead.

/** Shorter inputs are parsed as quickly in pieces. */
const LONG_INPUT = 2 ** 23;

/** Node keeps a shorter string in the heap. */
const SHORTEST_BLOCK = 2 ** 20;

/** glibc reuses freed memory best after few, long allocations, but maps one of 32 MiB or more anew each time. */
const LONGEST_BLOCK = 2 ** 25 - PIECE_LENGTH;

/** What is used of Node's `buffer` module. */
interface BufferModule {
  isAscii(bytes: Uint8Array): boolean;
  readonly Buffer: {
    from(buffer: ArrayBufferLike, offset: number, length: number): { toString(encoding: "latin1"): string };
  };
}

interface Host {
  readonly process?: { getBuiltinModule?(name: "buffer"): BufferModule };
}

/** The host's means to decode the bytes, if it has them and the bytes are a block of ASCII. */
function decoderOf(bytes: Uint8Array): BufferModule["Buffer"] | undefined {
  const host: object & Host = globalThis;
  const module = bytes.length >= SHORTEST_BLOCK ? host.process?.getBuiltinModule?.("buffer") : undefined;
  return module?.isAscii(bytes) ? module.Buffer : undefined;
}

/** How much to read at `start`: the longest block up to `length`, by halves, or else a piece. */
function blockLength(bytes: Uint8Array, start: number, length: number): number {
  if (length < SHORTEST_BLOCK) return PIECE_LENGTH;
  return decoderOf(pieceAt(bytes, start, length)) ? length : blockLength(bytes, start, length >> 1);
}

export const cutBytes: CutBytes = (bytes, sink) => {
  // A sink that keeps only some nodes lets most pieces die young.
  let length = bytes.length > LONG_INPUT && sink instanceof RecordWriter ? LONGEST_BLOCK : PIECE_LENGTH;
  return (start) => {
    length = blockLength(bytes, start, length);
    return length;
  };
};

/** The text of a block, or nothing for other bytes. */
export function decodeBlock(bytes: Uint8Array): string | undefined {
  return decoderOf(bytes)?.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
}
