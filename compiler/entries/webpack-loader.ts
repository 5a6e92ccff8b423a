export { load as default } from "../tooling/plugins/webpack.js";

export const raw = true;
