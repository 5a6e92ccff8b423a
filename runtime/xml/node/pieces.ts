import { GREATER_THAN } from "../../text/characters.js";
import { PIECE_LENGTH } from "../input.js";
import { bufferModule } from "./buffer-module.js";

/** Node makes a string this long outside the heap, where no collector copies it. */
const SHORTEST_BLOCK = 2 ** 20;

/** glibc reuses freed memory best after few, long allocations, but maps one of 32 MiB or more anew each time. */
const LONGEST_BLOCK = 2 ** 25 - PIECE_LENGTH;

/** Such a block is decoded through a copy of its own. */
const LONGEST_DENSE_BLOCK = 2 ** 23;
const SAMPLES = 256;

/** Enough for the engine to start compiling the parser's loops, which it then does while a block is decoded. */
const OPENING_LENGTH = 2 ** 18;

/** How far a piece may go past its length. */
const SLACK = 4096;

/** A piece ends with a tag if it can, which leaves no text over to be joined to the next one. */
function pieceAt(bytes: Uint8Array, start: number, length: number): Uint8Array {
  const stop = start + length;
  return bytes.subarray(start, stop + bytes.subarray(stop, stop + SLACK).indexOf(GREATER_THAN) + 1);
}

/** Whether so much is not ASCII that every piece would take two bytes a character, as the block does. */
function isDense(block: Uint8Array): boolean {
  const step = Math.ceil(block.length / SAMPLES);
  let wide = 0;
  for (let index = 0; index < block.length; index += step) wide += block[index] >> 7;
  return block.length < LONGEST_DENSE_BLOCK && wide > SAMPLES / 4;
}

/** Cuts bytes for decoding. Text that a tree keeps would otherwise be copied twice, out of V8's young generation. */
export function* piecesOf(bytes: Uint8Array, isKept: boolean): Generator<Uint8Array, void> {
  const module = bufferModule();
  const hasBlocks = isKept && bytes.length > OPENING_LENGTH + SHORTEST_BLOCK;
  let blockLength = LONGEST_BLOCK;
  for (let start = 0; start < bytes.length; ) {
    let piece = pieceAt(bytes, start, PIECE_LENGTH);
    for (; hasBlocks && start >= OPENING_LENGTH && blockLength >= SHORTEST_BLOCK; blockLength >>= 1) {
      const block = pieceAt(bytes, start, blockLength);
      if (!module?.isAscii(block) && !isDense(block)) continue;
      piece = block;
      break;
    }
    yield piece;
    start += piece.length;
  }
}
