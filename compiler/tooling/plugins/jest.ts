import { createHash } from "node:crypto";
import type { Transformed } from "./compile-tags.js";
import type { PluginCore } from "./core.js";

interface JestSettings {
  readonly supportsStaticESM?: boolean;
  readonly instrument?: boolean;
}

export interface JestTransformer {
  getCacheKey(source: string, path: string, settings: JestSettings): string;
  process(source: string, path: string, settings: JestSettings): Transformed;
}

export function jestTransformer(core: PluginCore): JestTransformer {
  let latest: { readonly path: string; readonly module: Transformed } | undefined;

  // Jest has read the file as UTF-8, which it may not be, so its text is of no use.
  function compile(path: string, { supportsStaticESM }: JestSettings): Transformed {
    const { module, failure } = core.load(path, supportsStaticESM ? "esm" : "cjs");
    if (module === undefined) throw new SyntaxError(failure?.message);
    return module;
  }

  return {
    /** Only compiling tells which other files the module depends on, so the key is that of its output. */
    getCacheKey(_source, path, settings) {
      latest = { path, module: compile(path, settings) };
      return createHash("sha256")
        .update(JSON.stringify([latest, settings.instrument]))
        .digest("hex");
    },
    process: (_source, path, settings) => (latest?.path === path ? latest.module : compile(path, settings)),
  };
}
