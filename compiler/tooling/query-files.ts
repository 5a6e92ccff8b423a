import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { decodeText } from "../../runtime/xml/decode-text.js";
import type { Language } from "../options.js";
import { normalizeLineEnds } from "../source/file.js";
import { decodeXmlSource } from "../xml-source/index.js";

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

/** A query, a stylesheet or a schema. */
export function isQueryFile(path: string): boolean {
  return LANGUAGES_BY_EXTENSION.has(extname(path).toLowerCase());
}

export function languageOfFile(path: string): Language {
  return LANGUAGES_BY_EXTENSION.get(extname(path).toLowerCase()) ?? "xquery";
}

export function isWrittenInXml(language: Language | undefined): boolean {
  return language === "xslt" || language === "schematron";
}

const DECLARED_ENCODING = /^\s*xquery\s+(?:version\s*["'][^"']*["']\s*)?encoding\s*["']([A-Za-z][\w.-]*)["']/;

/** Decodes a query by its byte order mark, else by the encoding that it declares, else as UTF-8. */
export function readQueryFile(path: string, language: Language = languageOfFile(path)): string {
  const bytes = readFileSync(path);
  if (isWrittenInXml(language)) return decodeXmlSource(bytes, path);
  const declared = DECLARED_ENCODING.exec(bytes.toString("latin1", 0, 200))?.[1];
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  const encoding = declared !== undefined && /^utf-?16/i.test(declared) ? undefined : declared;
  return normalizeLineEnds(decodeText(bytes, { encoding, code: "XPST0003", filename: path }));
}

export interface FolderContents {
  readonly queries: string[];
  /** The folder itself and those below it. */
  readonly folders: string[];
}

/** The query files in and below a folder, apart from those in hidden folders and in node_modules. */
export function scanFolder(top: string): FolderContents {
  const queries: string[] = [];
  const folders = [top];
  for (const folder of folders) {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      if (entry.isDirectory()) folders.push(join(folder, entry.name));
      else if (isQueryFile(entry.name)) queries.push(join(folder, entry.name));
    }
  }
  return { queries: queries.sort(), folders };
}
