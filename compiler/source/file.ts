import type { SourceFile } from "./span.js";

/** Drops a byte order mark and normalizes line ends (XQuery 3.1 §A.2.3). */
export function sourceFile(text: string, name?: string): SourceFile {
  const content = text.startsWith("\uFEFF") ? text.slice(1) : text;
  return { name, text: content.includes("\r") ? content.replace(/\r\n?/g, "\n") : content };
}
