import { basename } from "node:path";

/** A stretch of a file that is a script. */
export interface ScriptPart {
  /** The whole file with all else blanked, up to the end of the part, so that offsets and lines are the file's. */
  readonly text: string;
  /** A name whose extension tells the part's language. */
  readonly name: string;
  /** What else sees the part's imports: a component's markup, and its other script. */
  readonly surroundings: string;
}

export function blanked(text: string): string {
  return text.replace(/[^\n]/g, " ");
}

const SCRIPT_ELEMENT = /<!--.*?-->|(^[ \t]*<script\b(?:[^>"']|"[^"]*"|'[^']*')*>)(.*?)<\/script\s*>/gms;

/** The `<script>` elements of a component that has not been compiled yet; otherwise the whole text. */
export function scriptPartsOf(text: string, path: string): ScriptPart[] {
  if (/\.[cm]?[jt]sx?$/.test(path)) return [{ text, name: basename(path), surroundings: "" }];
  const isComponent = /\.(?:vue|svelte)$/.test(path) && text.trimStart().startsWith("<");
  if (!isComponent) return [{ text, name: "compiled.js", surroundings: "" }];
  return [...text.matchAll(SCRIPT_ELEMENT)].flatMap(({ 1: startTag, 2: script, index }) => {
    if (startTag === undefined) return [];
    const language = /\blang=["']?([jt]sx?)\b/.exec(startTag)?.[1] ?? "js";
    const before = text.slice(0, index + startTag.length);
    const surroundings = before + text.slice(before.length + script.length);
    return { text: blanked(before) + script, name: `part.${language}`, surroundings };
  });
}
