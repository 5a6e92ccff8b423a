import { plugin } from "../tooling/plugins/plugin.js";

const xqc: typeof plugin.vite = plugin.vite;

export default xqc;
