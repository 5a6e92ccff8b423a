import type { Origin, SourceFile, Span } from "./span.js";

export function wholeSpan(file: SourceFile): Span {
  return { file, start: 0, end: file.text.length };
}

/** A text made of one or more stretches of others. A place in it is located where that stretch was written. */
export function joinSpans(spans: readonly Span[]): SourceFile {
  const origins: Origin[] = [];
  let text = "";
  for (const span of spans) {
    origins.push({ offset: text.length, span });
    text += span.file.text.slice(span.start, span.end);
  }
  return { name: spans[0]?.file.name, text, origins };
}

/** A stretch of a text as a text of its own, such as an expression in an attribute value template. */
export function sliceSource(file: SourceFile, start: number, end: number = file.text.length): SourceFile {
  return joinSpans([{ file, start, end }]);
}

/** The same stretch in the file that the user wrote. One that ends in another file is cut short. */
export function writtenSpan(span: Span): Span {
  const { file, start, end } = span;
  if (file.origins === undefined || file.origins.length === 0) return span;
  const first = writtenCharacter(file, start);
  if (end <= start) return { ...first, end: first.start };
  const last = writtenCharacter(file, end - 1);
  return last.file === first.file && last.end > first.end ? { ...first, end: last.end } : first;
}

/** A character that a reference stands for is written as that whole reference. */
function writtenCharacter(file: SourceFile, offset: number): Span {
  const { origins, text } = file;
  if (origins === undefined || origins.length === 0) return { file, start: offset, end: offset + 1 };
  const index = lastIndexUpTo(origins.length, (candidate) => origins[candidate].offset, offset);
  const { offset: from, span } = origins[index];
  const length = (origins[index + 1]?.offset ?? text.length) - from;
  if (length === span.end - span.start) return writtenCharacter(span.file, span.start + offset - from);
  return offset < from + length ? writtenSpan(span) : writtenCharacter(span.file, span.end);
}

/** The last of `count` ascending offsets that is not above `offset`. */
export function lastIndexUpTo(count: number, offsetAt: (index: number) => number, offset: number): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (offsetAt(middle) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
