import type { Plugin, PluginContext } from "rollup";
import { isFile } from "../module-files.js";
import type { Transformed } from "./compile-tags.js";
import type { Outcome, PluginCore } from "./core.js";

/** An id is a path with perhaps a query after it, but a path may have a `?` too. */
function pathOf(id: string): string {
  return id.includes("?") && !isFile(id) ? id.slice(0, id.lastIndexOf("?")) : id;
}

function deliver(
  context: PluginContext,
  { module, failure, warnings, dependencies }: Outcome,
): Transformed | undefined {
  for (const file of dependencies) context.addWatchFile(file);
  for (const warning of warnings) context.warn(warning);
  if (failure !== undefined) context.error({ message: failure.message, loc: failure.place });
  return module;
}

type Hook<Args extends unknown[], Result> = (this: PluginContext, ...args: Args) => Result;

export interface RollupHooks extends Plugin {
  resolveId: Hook<[specifier: string, importer: string | undefined], undefined>;
  load: Hook<[id: string], Transformed | undefined>;
  transform: Hook<[code: string, id: string], Transformed | undefined>;
}

/** Whether the bundler has been asked for a file's text or address, rather than for a module. */
type AssetTest = (path: string, context: PluginContext) => boolean;

const hasTypeAttribute: AssetTest = (path, context) => context.getModuleInfo(path)?.attributes?.type !== undefined;

export function rollupPlugin(core: PluginCore, isAsset: AssetTest = hasTypeAttribute): RollupHooks {
  return {
    name: "xqc",
    resolveId(specifier, importer) {
      const warning = core.warningForImport(specifier, importer && pathOf(importer));
      if (warning !== undefined) this.warn(warning);
    },
    load(id) {
      const path = pathOf(id);
      const isModule = core.compiles(path) && !/[?&](?:raw|url|inline)\b/.test(id.slice(path.length));
      return isModule && !isAsset(path, this) ? deliver(this, core.load(path)) : undefined;
    },
    transform(code, id) {
      const path = pathOf(id);
      // The script of an HTML page has its extension in the query.
      const isScript = core.transforms(path) || core.transforms(id);
      return isScript && isFile(path) ? deliver(this, core.transform(code, path)) : undefined;
    },
  };
}
