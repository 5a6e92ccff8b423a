export { load } from "../compiler/tooling/plugins/node-hooks.js";
