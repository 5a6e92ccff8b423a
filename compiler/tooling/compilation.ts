import { dirname, relative, resolve, sep } from "node:path";
import type { CompileOptions } from "../options.js";
import { ModuleFiles } from "./module-files.js";
import { languageOfFile, readQueryFile } from "./query-files.js";

/** With forward slashes, so that output is the same on every system. */
export function portablePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, "/");
}

/** One compilation of a query file. It names files relative to the working folder, so no absolute path is built in. */
export class Compilation {
  readonly options: CompileOptions;
  private readonly modules: ModuleFiles;

  constructor(
    readonly path: string,
    settings: CompileOptions,
  ) {
    this.modules = new ModuleFiles(dirname(path), (file) => portablePath(".", file), settings.baseUri);
    this.options = {
      ...settings,
      language: settings.language ?? languageOfFile(path),
      filename: portablePath(".", path),
      resolveModule: settings.resolveModule ?? this.modules.resolveModule,
      resolve: settings.resolve ?? this.modules.resolve,
    };
  }

  readSource(): string {
    return readQueryFile(this.path, this.options.language);
  }

  /** The query and the files that it asked for, even if it failed. */
  get files(): string[] {
    return [this.path, ...this.modules.paths.values()];
  }

  /** The absolute path of a file that an error or a source map names. */
  pathOf(name: string | null | undefined): string {
    return this.modules.paths.get(name ?? "") ?? resolve(name ?? this.path);
  }
}
