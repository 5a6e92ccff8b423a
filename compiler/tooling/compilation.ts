import { dirname, relative, sep } from "node:path";
import type { CompileOptions } from "../options.js";
import { ModuleFiles } from "./module-files.js";
import { languageOfFile } from "./query-files.js";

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
    this.modules = new ModuleFiles(dirname(path), (file) => portablePath(".", file));
    this.options = {
      ...settings,
      language: settings.language ?? languageOfFile(path),
      filename: portablePath(".", path),
      resolveModule: settings.resolveModule ?? this.modules.resolveModule,
    };
  }

  /** The query and the modules that it imported, even if it failed. */
  get files(): string[] {
    return [this.path, ...this.modules.paths.values()];
  }
}
