import type { Plugin } from "esbuild";
import { PluginCore, type PluginOptions } from "../tooling/plugins/core.js";
import { esbuildPlugin } from "../tooling/plugins/esbuild.js";

export default function xqc(options?: PluginOptions): Plugin {
  return esbuildPlugin(new PluginCore(options));
}
