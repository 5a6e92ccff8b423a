export { load } from "../tooling/plugins/node-hooks.js";
