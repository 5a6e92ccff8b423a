import type { Plugin } from "vite";
import { PluginCore, type PluginOptions } from "../tooling/plugins/core.js";
import { vitePlugin } from "../tooling/plugins/vite.js";

export default function xqc(options?: PluginOptions): Plugin {
  return vitePlugin(new PluginCore(options));
}
