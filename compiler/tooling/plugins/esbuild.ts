import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import type { Loader, OnLoadArgs, OnLoadResult, Plugin } from "esbuild";
import type { Outcome, PluginCore } from "./core.js";
import { withInlineMap } from "./query-module.js";

type Loaders = Readonly<Record<string, Loader>>;

const SCRIPT_LOADERS: Loaders = {
  ".js": "js",
  ".mjs": "js",
  ".cjs": "js",
  ".jsx": "jsx",
  ".ts": "ts",
  ".mts": "ts",
  ".cts": "ts",
  ".tsx": "tsx",
};

function isScriptLoader(loader: Loader | undefined): boolean {
  return /^[jt]sx?$/.test(loader ?? "");
}

/** As in esbuild, the longest extension wins. */
function loaderOf(path: string, loaders: Loaders): Loader | undefined {
  const matching = Object.keys(loaders).filter((extension) => extension !== "" && path.endsWith(extension));
  return loaders[matching.sort((left, right) => right.length - left.length)[0]];
}

function resultOf({ module, failure, warnings, dependencies }: Outcome, loader: Loader): OnLoadResult | undefined {
  if (module === undefined && failure === undefined) return undefined;
  return {
    contents: module === undefined ? "" : withInlineMap(module),
    loader,
    errors: failure === undefined ? [] : [{ text: failure.message, location: failure.place }],
    warnings: warnings.map((text) => ({ text })),
    watchFiles: [...dependencies],
  };
}

async function load(core: PluginCore, args: OnLoadArgs, loaders: Loaders): Promise<OnLoadResult | undefined> {
  const { path, suffix } = args;
  const chosen = loaderOf(path, loaders);
  if (args.with?.type !== undefined || (chosen !== undefined && !isScriptLoader(chosen))) return undefined;
  if (core.compiles(path)) {
    return suffix === "?raw" ? { contents: await readFile(path), loader: "text" } : resultOf(core.load(path), "js");
  }
  const loader = chosen ?? SCRIPT_LOADERS[extname(path)];
  if (loader === undefined || !core.transforms(path)) return undefined;
  return resultOf(core.transform(await readFile(path, "utf8"), path), loader);
}

export function esbuildPlugin(core: PluginCore): Plugin {
  return {
    name: "xqc",
    setup(build) {
      build.onLoad({ filter: /./, namespace: "file" }, (args) => load(core, args, build.initialOptions.loader ?? {}));
      build.onResolve({ filter: /^xqc$/ }, ({ path, importer }) => {
        const text = core.warningForImport(path, importer);
        return text === undefined ? undefined : { warnings: [{ text }] };
      });
    },
  };
}
