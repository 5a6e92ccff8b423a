import type { Plugin } from "vite";
import type { PluginCore } from "./core.js";
import { rollupPlugin } from "./rollup.js";

export function vitePlugin(core: PluginCore): Plugin {
  let isAsset = (_path: string): boolean => false;
  const createHooks = (): Plugin => {
    const hooks = rollupPlugin(core, (path) => isAsset(path));
    // Before types are stripped and components are compiled, so that lines have not moved.
    return { ...hooks, enforce: "pre", transform: { order: "pre", handler: hooks.transform } };
  };
  return {
    ...createHooks(),
    // A worker is built on its own, with none of the page's plugins.
    config: () => ({ worker: { plugins: () => [createHooks()] } }),
    configResolved(config) {
      isAsset = config.assetsInclude;
    },
  };
}
