import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { XQueryError } from "../../runtime/errors/errors.js";
import type { ModuleResolver, ModuleSource, SourceResolver } from "../options.js";
import { sourceFile } from "../source/file.js";
import { parse } from "../syntax/index.js";
import { isQueryFile, languageOfFile, readQueryFile } from "./query-files.js";

/** The path of a `file:` URI, or of a relative URI; `undefined` for any other. */
export function localPathOf(uri: string, folder: string): string | undefined {
  try {
    const url = new URL(uri, pathToFileURL(join(folder, "/")));
    return url.protocol === "file:" && url.host === "" ? fileURLToPath(url) : undefined;
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function declaresNamespace(path: string, namespaceUri: string): boolean {
  try {
    const source = readQueryFile(path);
    return source.includes(namespaceUri) && parse(sourceFile(source), "xquery").target?.namespace.uri === namespaceUri;
  } catch (error) {
    if (error instanceof XQueryError) return false;
    throw error;
  }
}

/**
 * Finds what one query, stylesheet or schema imports, in local files only. A library module is at the import's location
 * hints or, without any, beside the importing module.
 */
export class ModuleFiles {
  /** The absolute path of each file that was asked for, by its URI. */
  readonly paths = new Map<string, string>();

  constructor(
    private readonly queryFolder: string,
    /** Names a module, in messages and as its base URI. */
    private readonly uriOf: (path: string) => string,
    /** The base URI that was chosen for the main file. What lies beside it is read from beside the file. */
    private readonly baseUri: string | undefined,
  ) {}

  readonly resolve: SourceResolver = (uri) => {
    const base = this.baseUri?.replace(/[^/]*$/, "");
    const isBeside = base !== undefined && !base.startsWith("file:") && uri.startsWith(base);
    const path = localPathOf(isBeside ? uri.slice(base.length) : uri, this.queryFolder);
    if (path === undefined) return undefined;
    this.paths.set(uri, path);
    return isFile(path) ? readFileSync(path) : undefined;
  };

  readonly resolveModule: ModuleResolver = (namespaceUri, locationHints, baseUri) => {
    const folder = this.folderOf(baseUri);
    const paths =
      locationHints.length > 0
        ? locationHints.flatMap((hint) => localPathOf(hint, folder) ?? []).filter(isFile)
        : this.search(folder, namespaceUri);
    return paths.map((path) => this.load(path));
  };

  private folderOf(baseUri: string | undefined): string {
    const importer = baseUri === undefined ? undefined : this.paths.get(baseUri);
    return importer === undefined ? resolve(this.queryFolder) : dirname(importer);
  }

  private search(folder: string, namespaceUri: string): string[] {
    const paths = readdirSync(folder).map((name) => join(folder, name));
    return paths.filter(
      (path) =>
        isQueryFile(path) && languageOfFile(path) === "xquery" && isFile(path) && declaresNamespace(path, namespaceUri),
    );
  }

  private load(path: string): ModuleSource {
    const uri = this.uriOf(path);
    this.paths.set(uri, path);
    return { uri, source: readQueryFile(path, "xquery") };
  }
}
