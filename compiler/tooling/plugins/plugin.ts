import { dirname, resolve } from "node:path";
import { createUnplugin, type UnpluginBuildContext, type UnpluginContext, type UnpluginInstance } from "unplugin";
import { XQueryError } from "../../../runtime/errors/errors.js";
import { Compilation } from "../compilation.js";
import { isFile } from "../module-files.js";
import { isQueryFile } from "../query-files.js";
import { compileTags, type Transformed } from "./compile-tags.js";
import { describeError, isOwnScript, type PluginOptions, queryModule, writeDeclarations } from "./query-module.js";

type Context = UnpluginBuildContext & UnpluginContext;

/** Has the bundler watch what a compilation read, even if it fails, and report a static error in its own way. */
function reporting<T>(context: Context, compilation: Compilation, work: () => T): T | string {
  const watch = (): void => {
    for (const file of compilation.files.slice(1)) context.addWatchFile(file);
  };
  try {
    const result = work();
    watch();
    return result;
  } catch (error) {
    watch();
    if (!(error instanceof XQueryError)) throw error;
    const { file = compilation.path, line = 1, column = 1 } = error.location ?? {};
    const message = describeError(error);
    context.error({ message, loc: { file: resolve(file), line, column: column - 1 } });
    // Some bundlers go on after an error, and need a module to go on with.
    return `throw new Error(${JSON.stringify(message)});`;
  }
}

/** webpack takes a map's relative paths to start at the project's folder. */
function withAbsoluteSources({ code, map }: Transformed, path: string): Transformed {
  return { code, map: { ...map, sources: map.sources.map((source) => resolve(dirname(path), source)) } };
}

export const plugin: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin<
  PluginOptions | undefined,
  false
>(({ declarations = false, ...settings }: PluginOptions = {}, { framework }) => ({
  name: "xqc",
  // In Vite, before types are stripped and lines move. In webpack, after a loader that checks types.
  enforce: framework === "vite" ? "pre" : undefined,
  loadInclude: isQueryFile,
  load(path: string): Transformed | string {
    const compilation = new Compilation(path, settings);
    return reporting(this, compilation, () => {
      const { warnings, ...module } = queryModule(compilation);
      for (const { message, frame } of warnings) this.warn(`${message}\n${frame}`);
      if (declarations) writeDeclarations(compilation);
      return framework === "webpack" ? withAbsoluteSources(module, path) : module;
    });
  },
  transformInclude: (path: string): boolean => isOwnScript(path) && isFile(path),
  transform(code: string, path: string): Transformed | string | undefined {
    const compilation = new Compilation(path, settings);
    return reporting(this, compilation, () => compileTags(code, path, compilation.options));
  },
}));
