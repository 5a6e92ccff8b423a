import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Compiler, LoaderContext, WebpackPluginInstance } from "webpack";
import type { Outcome, PluginCore } from "./core.js";

/** webpack writes the options of a rule with no `ident` as JSON, so the rules name theirs. */
let ruleCount = 0;

function outcomeOf(context: LoaderContext<{ core: PluginCore }>, source: Buffer): Outcome | undefined {
  const { core } = context.getOptions();
  const path = context.resourcePath;
  // `new URL(…)`, `with { type: "text" }` and the project's own rules ask for the file itself.
  if (context._module?.type.startsWith("asset")) return undefined;
  if (!core.compiles(path)) return core.transform(source.toString(), path);
  const isAnotherLoaders = context.loaderIndex < context.loaders.length - 1 && !source.equals(readFileSync(path));
  return isAnotherLoaders ? undefined : core.load(path);
}

type SourceMap = Parameters<LoaderContext<unknown>["callback"]>[2];

/** The loader, which takes bytes. */
export function load(this: LoaderContext<{ core: PluginCore }>, source: Buffer, earlierMap: SourceMap): void {
  const { module, failure, warnings = [], dependencies = [] } = outcomeOf(this, source) ?? {};
  for (const file of dependencies) this.addDependency(resolve(file));
  for (const warning of warnings) this.emitWarning(new Error(warning));
  if (failure !== undefined) this.callback(Object.assign(new Error(failure.message), { hideStack: true, stack: "" }));
  else if (module === undefined) this.callback(null, source, earlierMap);
  else {
    // webpack takes a map's relative paths to start at the project's folder.
    const sources = module.map.sources.map((name) => resolve(dirname(this.resourcePath), name));
    // Compiled tags keep their lines, so an earlier loader's map still holds for the rest of the script.
    this.callback(null, module.code, earlierMap ?? { ...module.map, sources, file: this.resourcePath });
  }
}

function warnOfCompilerImports(compiler: Compiler, core: PluginCore): void {
  compiler.hooks.compilation.tap("xqc", (compilation, { normalModuleFactory }) => {
    normalModuleFactory.hooks.beforeResolve.tap("xqc", ({ request, contextInfo }) => {
      const warning = core.warningForImport(request, contextInfo.issuer || undefined);
      if (warning !== undefined) compilation.warnings.push(new compiler.webpack.WebpackError(warning));
    });
  });
}

export function webpackPlugin(core: PluginCore, loader: string): WebpackPluginInstance {
  return {
    apply(compiler: Compiler): void {
      const use = (): object[] => [{ loader, options: { core }, ident: `xqc${++ruleCount}` }];
      const isQuery = (path: string): boolean => core.compiles(path);
      const isComponent = (path: string): boolean => /\.(?:vue|svelte)$/.test(path);
      // The first rule's loader runs last: after one that checks types, and after one that compiles a component.
      compiler.options.module.rules.unshift(
        { realResource: isQuery, resourceQuery: /[?&]raw\b/, type: "asset/source" },
        { realResource: isQuery, resourceQuery: /[?&]url\b/, type: "asset/resource" },
        { realResource: (path) => isQuery(path) || (core.transforms(path) && !isComponent(path)), use: use() },
        { realResource: (path) => core.transforms(path) && isComponent(path), enforce: "post", use: use() },
      );
      warnOfCompilerImports(compiler, core);
    },
  };
}
