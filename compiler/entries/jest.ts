import { PluginCore, type PluginOptions } from "../tooling/plugins/core.js";
import { type JestTransformer, jestTransformer } from "../tooling/plugins/jest.js";

export default {
  createTransformer: (options?: PluginOptions): JestTransformer => jestTransformer(new PluginCore(options)),
};
