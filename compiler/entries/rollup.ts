import type { Plugin } from "rollup";
import { PluginCore, type PluginOptions } from "../tooling/plugins/core.js";
import { rollupPlugin } from "../tooling/plugins/rollup.js";

export default function xqc(options?: PluginOptions): Plugin {
  return rollupPlugin(new PluginCore(options));
}
