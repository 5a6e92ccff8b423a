import { GrowingText, lineBreak } from "./growing-text.js";

/** As the depth of a line break: the white space is only dropped. */
export const NO_LINE = -1;

/** A line break that was written, and the white space that belongs in its place. */
interface Correction {
  readonly start: number;
  readonly end: number;
  readonly original: string;
}

/**
 * Whether an element's children may be indented is known only at its end, since text may follow them. So line breaks
 * are written at once, and are taken back in the few elements where that proves wrong.
 */
export class IndentedText extends GrowingText {
  /** For each line break that stands: where it starts, its depth, and the white space that it replaced. */
  readonly #starts: number[] = [];
  readonly #depths: number[] = [];
  readonly #originals: string[] = [];
  readonly #corrections: Correction[] = [];
  breakCount = 0;

  breakLine(depth: number, original: string): void {
    const index = this.breakCount++;
    this.#starts[index] = this.length;
    this.#depths[index] = depth;
    this.#originals[index] = original;
    if (depth !== NO_LINE) this.append(lineBreak(depth));
  }

  /** Leaves only the first `count` line breaks. */
  takeBack(count: number): void {
    for (let index = count; index < this.breakCount; index++) {
      const [start, depth] = [this.#starts[index], this.#depths[index]];
      const end = depth === NO_LINE ? start : start + lineBreak(depth).length;
      this.#corrections.push({ start, end, original: this.#originals[index] });
    }
    this.breakCount = count;
  }

  corrected(): string {
    const text = this.finish();
    if (this.#corrections.length === 0) return text;
    const result = new GrowingText();
    let written = 0;
    for (const { start, end, original } of this.#corrections.sort((left, right) => left.start - right.start)) {
      result.append(text.slice(written, start) + original);
      written = end;
    }
    result.append(text.slice(written));
    return result.finish();
  }
}
