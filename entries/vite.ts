import { plugin } from "../compiler/tooling/plugins/plugin.js";

const xqc: typeof plugin.vite = plugin.vite;

export default xqc;
