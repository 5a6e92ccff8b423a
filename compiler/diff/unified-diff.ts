import { commonLines } from "./common-lines.js";

const CONTEXT_LINES = 3;

/** Lines that give way to others, as ranges of indexes. */
interface Change {
  readonly before: number;
  readonly beforeEnd: number;
  readonly after: number;
  readonly afterEnd: number;
}

/** The difference between two texts of the file `name`, as `diff -u` writes it and `patch` reads it; "" if none. */
export function unifiedDiff(name: string, before: string, after: string): string {
  if (before === after) return "";
  const [oldLines, newLines] = [linesOf(before), linesOf(after)];
  const hunks = hunksOf(changesBetween(oldLines, newLines)).map((hunk) => hunkText(hunk, oldLines, newLines));
  return `--- ${name}\n+++ ${name}\n${hunks.join("")}`;
}

/** Each with its line end. */
function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function changesBetween(oldLines: readonly string[], newLines: readonly string[]): Change[] {
  const changes: Change[] = [];
  let [before, after] = [0, 0];
  for (const [beforeEnd, afterEnd] of [...commonLines(oldLines, newLines), [oldLines.length, newLines.length]]) {
    if (beforeEnd > before || afterEnd > after) changes.push({ before, beforeEnd, after, afterEnd });
    [before, after] = [beforeEnd + 1, afterEnd + 1];
  }
  return changes;
}

/** Changes whose contexts meet are shown together. */
function hunksOf(changes: readonly Change[]): Change[][] {
  const hunks: Change[][] = [];
  changes.forEach((change, index) => {
    if (index === 0 || change.before - changes[index - 1].beforeEnd > 2 * CONTEXT_LINES) hunks.push([]);
    hunks[hunks.length - 1].push(change);
  });
  return hunks;
}

function hunkText(changes: readonly Change[], oldLines: readonly string[], newLines: readonly string[]): string {
  const [first, last] = [changes[0], changes[changes.length - 1]];
  const leading = Math.min(CONTEXT_LINES, first.before);
  const trailing = Math.min(CONTEXT_LINES, oldLines.length - last.beforeEnd);
  const oldRange = rangeText(first.before - leading, last.beforeEnd + trailing);
  let text = `@@ -${oldRange} +${rangeText(first.after - leading, last.afterEnd + trailing)} @@\n`;
  let shown = first.before - leading;
  for (const { before, beforeEnd, after, afterEnd } of changes) {
    text += marked(" ", oldLines.slice(shown, before));
    text += marked("-", oldLines.slice(before, beforeEnd)) + marked("+", newLines.slice(after, afterEnd));
    shown = beforeEnd;
  }
  return text + marked(" ", oldLines.slice(shown, shown + trailing));
}

function rangeText(start: number, end: number): string {
  if (end === start + 1) return String(end);
  return `${end === start ? start : start + 1},${end - start}`;
}

function marked(mark: string, lines: readonly string[]): string {
  return lines.map((line) => mark + line + (line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n")).join("");
}
