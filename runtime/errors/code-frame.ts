import type { Location } from "./errors.js";

/** How much of a long line is shown on either side of the marker's start. */
const CONTEXT_WIDTH = 60;

/**
 * The offending line with a marker under `width` code units of it, from the index `start`. Only a window of a long
 * line is shown.
 */
export const codeFrame = (location: Location, lineText: string, start: number, width = 1, hint = ""): string => {
  const from = Math.max(0, start - CONTEXT_WIDTH);
  const to = Math.min(lineText.length, start + CONTEXT_WIDTH);
  const before = (from > 0 ? "…" : "") + printable(lineText.slice(from, start));
  const marked = printable(lineText.slice(start, Math.min(to, start + width)));
  const after = printable(lineText.slice(start + width, to)) + (to < lineText.length ? "…" : "");
  const margin = " ".repeat(String(location.line).length);
  const marker = " ".repeat([...before].length) + "^".repeat(Math.max(1, [...marked].length));
  const file = location.file === undefined ? "" : `${printable(location.file)}:`;
  return [
    `${margin} ┌ ${file}${location.line}:${location.column}`,
    `${location.line} │ ${before}${marked}${after}`,
    `${margin} │ ${marker}${hint === "" ? "" : ` ${hint}`}`,
  ].join("\n");
};

/** Keeps a terminal from obeying control characters, and drops the half of a surrogate pair that a cut leaves. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, " ").replace(/\p{Cs}/gu, "");
