/** Finds lines and columns on demand, moving forward through a text that is read a buffer at a time. */
export class LineCounter {
  line = 1;
  /** Where the line starts; negative if that was in an earlier buffer. */
  lineStart = 0;
  /** The first line feed that is not counted yet; -1 until it is looked for. */
  lineEnd = -1;

  advance(buffer: string, position: number): number {
    if (this.lineEnd < 0) this.lineEnd = indexOrEnd(buffer, "\n", 0);
    while (this.lineEnd < position) {
      this.line++;
      this.lineStart = this.lineEnd + 1;
      this.lineEnd = indexOrEnd(buffer, "\n", this.lineStart);
    }
    return this.line;
  }

  /** The next buffer will start with what is at `position` in this one. */
  discard(buffer: string, position: number): void {
    this.advance(buffer, position);
    this.lineStart -= position;
    this.lineEnd = -1;
  }
}

export function indexOrEnd(text: string, part: string, start: number): number {
  const index = text.indexOf(part, start);
  return index < 0 ? text.length : index;
}
