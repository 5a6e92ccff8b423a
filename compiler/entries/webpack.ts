import { fileURLToPath } from "node:url";
import type { WebpackPluginInstance } from "webpack";
import { PluginCore, type PluginOptions } from "../tooling/plugins/core.js";
import { webpackPlugin } from "../tooling/plugins/webpack.js";

export default function xqc(options?: PluginOptions): WebpackPluginInstance {
  return webpackPlugin(new PluginCore(options), fileURLToPath(new URL("webpack-loader.js", import.meta.url)));
}
