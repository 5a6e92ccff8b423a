import { codeFrame } from "../../runtime/errors/code-frame.js";
import type { Location } from "../../runtime/errors/errors.js";
import { lastIndexUpTo, writtenSpan } from "./origins.js";
import type { SourceFile, Span } from "./span.js";

const lineStartsByFile = new WeakMap<SourceFile, readonly number[]>();

function lineStarts(file: SourceFile): readonly number[] {
  const known = lineStartsByFile.get(file);
  if (known !== undefined) return known;
  const starts = [0];
  for (let end = file.text.indexOf("\n"); end !== -1; end = file.text.indexOf("\n", end + 1)) starts.push(end + 1);
  lineStartsByFile.set(file, starts);
  return starts;
}

/** Where a span starts. Columns count UTF-16 code units, as editors and source maps do. */
export function locate(span: Span): Location {
  const { file, start } = writtenSpan(span);
  const starts = lineStarts(file);
  const index = lastIndexUpTo(starts.length, (line) => starts[line], start);
  return { file: file.name, line: index + 1, column: start - starts[index] + 1 };
}

/** The span's first line with a marker under it, and the hint beside the marker. */
export function frameOf(marked: Span, hint?: string): string {
  const span = writtenSpan(marked);
  const location = locate(span);
  const starts = lineStarts(span.file);
  const lineEnd = location.line < starts.length ? starts[location.line] - 1 : span.file.text.length;
  const lineText = span.file.text.slice(starts[location.line - 1], lineEnd);
  return codeFrame(location, lineText, location.column - 1, span.end - span.start, hint);
}
