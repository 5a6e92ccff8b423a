/** The text from `start` up to `end` gives way to `text`. */
export interface Splice {
  start: number;
  end: number;
  readonly text: string;
}

/** The changes to a text, in its order. */
export class Splices {
  readonly all: Splice[] = [];

  constructor(readonly text: string) {}

  /** Where the last one ends. */
  get end(): number {
    return this.all.at(-1)?.end ?? 0;
  }

  insert(position: number, text: string): void {
    if (text !== "") this.all.push({ start: position, end: position, text });
  }

  replace(start: number, end: number, text: string): void {
    if (text === "") this.remove(start, end);
    else if (end - start !== text.length || !this.text.startsWith(text, start)) this.all.push({ start, end, text });
  }

  /** The range may reach back over the removal before it. */
  remove(start: number, end: number): void {
    const last = this.all.at(-1);
    if (last?.text === "" && last.end >= start) {
      last.start = Math.min(last.start, start);
      last.end = end;
    } else if (start < end) this.all.push({ start, end, text: "" });
  }

  /** `position`, or the start of a removal that ends there. */
  beforeRemoval(position: number): number {
    const last = this.all.at(-1);
    return last?.text === "" && last.end === position ? last.start : position;
  }
}
