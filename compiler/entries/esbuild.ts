import { plugin } from "../tooling/plugins/plugin.js";

const xqc: typeof plugin.esbuild = plugin.esbuild;

export default xqc;
