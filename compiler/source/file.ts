import { normalizeLineEnds } from "../../runtime/xml/input.js";
import type { Language } from "../options.js";
import type { SourceFile } from "./span.js";

/**
 * Drops a byte order mark, and normalizes XQuery's line ends (XQuery 3.1 §A.2.3). XPath keeps its own: it has no
 * character references, so a literal could not hold a carriage return otherwise.
 */
export function sourceFile(text: string, name?: string, language: Language = "xquery"): SourceFile {
  const content = text.startsWith("\uFEFF") ? text.slice(1) : text;
  if (language === "xquery") return { name, text: normalizeLineEnds(content) };
  return { name, text: content, xpath1Compatible: language === "xpath-1.0" };
}
