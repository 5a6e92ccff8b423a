import { EQUALS, GREATER_THAN, LESS_THAN, SLASH } from "../../text/characters.js";

/** A first parse takes the sample in unoptimized code, so it is small. */
const SAMPLE_BITS = 13;
const LONGEST_STEP = 2047;
const MOST_NODES_RESERVED = 2 ** 26;

/** Counts the starts of nodes in a sample, so that most trees are allocated once and neither grown nor trimmed. */
export function estimateNodes(data: string | Uint8Array): number {
  const step = Math.min(data.length >>> SAMPLE_BITS, LONGEST_STEP) | 7;
  let count = 1;
  for (let index = 0; index < data.length - 1; index += step) {
    const code = typeof data === "string" ? data.charCodeAt(index) : data[index];
    if (code < LESS_THAN || code > GREATER_THAN) continue;
    const next = typeof data === "string" ? data.charCodeAt(index + 1) : data[index + 1];
    if (code === EQUALS || next !== (code === LESS_THAN ? SLASH : LESS_THAN)) count++;
  }
  // The margin is three standard deviations.
  return Math.min(Math.ceil(count + 3 * Math.sqrt(count)) * step, MOST_NODES_RESERVED);
}
