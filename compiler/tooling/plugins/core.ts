import { readFileSync } from "node:fs";
import { XQueryError } from "../../../runtime/errors/errors.js";
import type { CompileOptions } from "../../options.js";
import { Compilation, portablePath } from "../compilation.js";
import { isFile } from "../module-files.js";
import { isQueryFile } from "../query-files.js";
import { withBuiltProcessor } from "./built-processor.js";
import { compileTags, mayHoldTags, type Transformed } from "./compile-tags.js";
import { describeError, queryModule, writeDeclarations } from "./query-module.js";

export interface PluginOptions extends Omit<CompileOptions, "filename" | "format"> {
  /** Writes each imported query's declarations beside it. */
  readonly declarations?: boolean;
  /** Paths that the plugin leaves to others, such as stylesheets that are imported as text. */
  readonly exclude?: RegExp;
}

export interface Failure {
  /** With its code and its frame. */
  readonly message: string;
  /** The column counts from 0. */
  readonly place: { readonly file: string; readonly line: number; readonly column: number };
}

/** What came of one file. Each bundler has its own way to watch, to warn and to fail. */
export interface Outcome {
  /** `undefined` where the file failed, or stays as it is. */
  readonly module?: Transformed;
  readonly failure?: Failure;
  readonly warnings: readonly string[];
  /** The other files that were read, even if it failed. */
  readonly dependencies: readonly string[];
}

const SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte)$/;
const FOREIGN = /^\0|[\\/]node_modules[\\/]/;
const TAG_USE = /\bx(?:path|query)\s*`|\{[^{}]*\bx(?:path|query)\b[^{}]*\}\s*(?:from|=\s*[\w ]+\()\s*["']xqc["']/;

/** All that the plugins do, but for talking to their bundlers. */
export class PluginCore {
  /** The scripts whose every tag has been compiled. */
  private readonly finished = new Set<string>();

  constructor(readonly options: PluginOptions = {}) {}

  compiles(path: string): boolean {
    return isQueryFile(path) && !this.isExcluded(path);
  }

  /** A script or a component that is the application's own, and so may hold tags. */
  transforms(path: string): boolean {
    return SCRIPT.test(path) && !FOREIGN.test(path) && !this.isExcluded(path);
  }

  load(path: string, format?: CompileOptions["format"]): Outcome {
    return this.attempt(path, format, (compilation) => {
      const { warnings, ...module } = queryModule(compilation);
      if (this.options.declarations) writeDeclarations(compilation);
      return { module, warnings: warnings.map(({ message, frame }) => `${message}\n${frame}`) };
    });
  }

  transform(code: string, path: string): Outcome {
    const lighter = withBuiltProcessor(code, path);
    if (!mayHoldTags(code)) return { module: lighter, warnings: [], dependencies: [] };
    this.finished.add(path);
    return this.attempt(path, undefined, ({ options }) => {
      const { module, isComplete } = compileTags(lighter?.code ?? code, path, options);
      if (!isComplete) this.finished.delete(path);
      return { module: module ?? lighter, warnings: [] };
    });
  }

  /** For an import of the compiler that reaches the bundler: a warning, if it is there for the sake of a tag. */
  warningForImport(specifier: string, importer: string | undefined): string | undefined {
    if (specifier !== "xqc" || importer === undefined || this.finished.has(importer)) return undefined;
    if (this.isExcluded(importer) || !isFile(importer) || !TAG_USE.test(readFileSync(importer, "utf8")))
      return undefined;
    return (
      `an inline query in ${portablePath(".", importer)} was not compiled, so the bundle holds the whole compiler. ` +
      'Import the tag from "xqc" and use it in the same script, or move the query to a file of its own.'
    );
  }

  private isExcluded(path: string): boolean {
    return this.options.exclude !== undefined && path.search(this.options.exclude) !== -1;
  }

  private attempt(
    path: string,
    format: CompileOptions["format"],
    work: (compilation: Compilation) => Omit<Outcome, "dependencies">,
  ): Outcome {
    const compilation = new Compilation(path, { ...this.options, format });
    try {
      return { ...work(compilation), dependencies: compilation.files.slice(1) };
    } catch (error) {
      if (!(error instanceof XQueryError)) throw error;
      const { file, line = 1, column = 1 } = error.location ?? {};
      const place = { file: compilation.pathOf(file), line, column: column - 1 };
      return {
        failure: { message: describeError(error), place },
        warnings: [],
        dependencies: compilation.files.slice(1),
      };
    }
  }
}
