import { plugin } from "../compiler/tooling/plugins/plugin.js";

const xqc: typeof plugin.webpack = plugin.webpack;

export default xqc;
