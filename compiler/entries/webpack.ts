import { plugin } from "../tooling/plugins/plugin.js";

const xqc: typeof plugin.webpack = plugin.webpack;

export default xqc;
