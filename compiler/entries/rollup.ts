import { plugin } from "../tooling/plugins/plugin.js";

const xqc: typeof plugin.rollup = plugin.rollup;

export default xqc;
