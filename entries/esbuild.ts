import { plugin } from "../compiler/tooling/plugins/plugin.js";

const xqc: typeof plugin.esbuild = plugin.esbuild;

export default xqc;
