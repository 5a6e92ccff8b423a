import { EQUALS, GREATER_THAN, LESS_THAN, SLASH } from "../../text/characters.js";

const LONGEST_STEP = 127;
const MOST_NODES_RESERVED = 2 ** 26;

/** Counts the starts of nodes in a sample, so that most trees are allocated once and neither grown nor trimmed. */
export function estimateNodes(data: string | Uint8Array): number {
  const codeAt = (index: number): number => (typeof data === "string" ? data.charCodeAt(index) : data[index]);
  const step = Math.min(data.length >>> 12, LONGEST_STEP) | 7;
  let count = 1;
  for (let index = 0; index < data.length - 1; index += step) {
    const code = codeAt(index);
    const next = codeAt(index + 1);
    if (code === EQUALS || (code === LESS_THAN ? next !== SLASH : code === GREATER_THAN && next !== LESS_THAN)) count++;
  }
  // The margin is three standard deviations.
  return Math.min(Math.ceil(count + 3 * Math.sqrt(count)) * step, MOST_NODES_RESERVED);
}
