// What a bundle gets. In the entries that Node loads, the build puts node/platform.ts in this file's place.
import { PIECE_LENGTH, type XmlInput } from "./input.js";
import type { ParseSink } from "./sink.js";

export { findForbidden } from "./input.js";
export { createStandardDecoder as createDecoder } from "./standard-decoder.js";

/** Gives a function that tells how many of the bytes to decode at once from a start. */
export type CutBytes = (bytes: Uint8Array, sink: ParseSink) => (start: number) => number;

export const cutBytes: CutBytes = () => () => PIECE_LENGTH;

/** How many nodes to make room for at first. The tree doubles from there. */
export const estimateNodes: (input: XmlInput) => number = () => 64;
