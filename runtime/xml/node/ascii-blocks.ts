// The pieces of a long document would outlive V8's young generation, and be copied twice on their way out of it. Node
// can make a long string of ASCII outside the heap instead.
import { GREATER_THAN } from "../../text/characters.js";
import { PIECE_LENGTH } from "../input.js";
import { bufferModule } from "./buffer-module.js";

/** Node keeps a shorter string in the heap. */
const SHORTEST_BLOCK = 2 ** 20;

/** glibc reuses freed memory best after few, long allocations, but maps one of 32 MiB or more anew each time. */
const LONGEST_BLOCK = 2 ** 25 - PIECE_LENGTH;

/** How far a piece may go past its length. */
const SLACK = 4096;

/** A piece ends with a tag if it can, which leaves no text over to be joined to the next one. */
function pieceAt(bytes: Uint8Array, start: number, length: number): Uint8Array {
  const stop = start + length;
  return bytes.subarray(start, stop + bytes.subarray(stop, stop + SLACK).indexOf(GREATER_THAN) + 1);
}

/** Cuts bytes into blocks of ASCII, halving their length as it must, and from then on into pieces. */
export function cutIntoBlocks(bytes: Uint8Array, wantsBlocks: boolean): Uint8Array[] {
  const module = wantsBlocks ? bufferModule() : undefined;
  const pieces: Uint8Array[] = [];
  let length = module ? Math.min(bytes.length, LONGEST_BLOCK) : 0;
  for (let start = 0; start < bytes.length; ) {
    const isBlock = length >= SHORTEST_BLOCK;
    const piece = pieceAt(bytes, start, isBlock ? length : PIECE_LENGTH);
    if (isBlock && !module?.isAscii(piece)) length >>= 1;
    else {
      pieces.push(piece);
      start += piece.length;
    }
  }
  return pieces;
}
