import { checkStringLength } from "../limits/limits.js";
import { ownText } from "../text/text-buffer.js";

/** Short enough that a chunk's pieces are joined while they are in the processor's cache. */
const CHUNK_LENGTH = 1 << 14;

/** Deeper levels get no more indentation, so that the output stays linear in the input. */
const DEEPEST_INDENTATION = 100;

/** A string that grows, within the limit on a string's length. */
export class GrowingText {
  #chunk = "";
  #earlier = "";

  get length(): number {
    return this.#earlier.length + this.#chunk.length;
  }

  append(text: string): void {
    this.#chunk += text;
    if (this.#chunk.length > CHUNK_LENGTH) this.#endChunk();
  }

  finish(): string {
    const text = this.#earlier + this.#chunk;
    checkStringLength(text.length);
    return text;
  }

  /** Gives the text so far, and starts again. */
  take(): string {
    const text = this.finish();
    this.#earlier = "";
    this.#chunk = "";
    return ownText(text);
  }

  #endChunk(): void {
    // Reading a character makes the engine join the pieces, which take far more memory than their text.
    this.#chunk.charCodeAt(0);
    this.#earlier = this.finish();
    this.#chunk = "";
  }
}

const lineBreaks: string[] = [];

export function lineBreak(depth: number): string {
  const level = Math.min(depth, DEEPEST_INDENTATION);
  while (lineBreaks.length <= level) lineBreaks.push(inOnePiece("\n", "  ".repeat(lineBreaks.length)));
  return lineBreaks[level];
}

/** For a string that is appended again and again. After `+`, the engine would walk its parts each time. */
export function inOnePiece(...parts: string[]): string {
  return parts.join("");
}
