import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Language } from "../options.js";
import { decodeQuery } from "../source/decode-query.js";
import { languageOfExtension } from "../source/extensions.js";
import { decodeXmlSource } from "../xml-source/index.js";

/** A query, a stylesheet or a schema. */
export function isQueryFile(path: string): boolean {
  return languageOfExtension(path) !== undefined;
}

export function languageOfFile(path: string): Language {
  return languageOfExtension(path) ?? "xquery";
}

export function isWrittenInXml(language: Language | undefined): boolean {
  return language === "xslt" || language === "schematron";
}

/** In the encoding that the file declares. */
export function readQueryFile(path: string, language: Language = languageOfFile(path)): string {
  return (isWrittenInXml(language) ? decodeXmlSource : decodeQuery)(readFileSync(path), path);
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
