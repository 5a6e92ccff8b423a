import { plugin } from "../compiler/tooling/plugins/plugin.js";

const xqc: typeof plugin.rollup = plugin.rollup;

export default xqc;
