import type { Language } from "../options.js";

const LANGUAGES_BY_EXTENSION = new Map<string, Language>([
  [".xq", "xquery"],
  [".xqm", "xquery"],
  [".xql", "xquery"],
  [".xqy", "xquery"],
  [".xquery", "xquery"],
  [".xpath", "xpath"],
  [".xsl", "xslt"],
  [".xslt", "xslt"],
  [".sch", "schematron"],
]);

export const EXTENSIONS: readonly string[] = [...LANGUAGES_BY_EXTENSION.keys()];

/** That of a file's name or path, in any case; `undefined` if it is no query, stylesheet or schema. */
export function languageOfExtension(path: string): Language | undefined {
  return LANGUAGES_BY_EXTENSION.get(path.slice(path.lastIndexOf(".")).toLowerCase());
}
