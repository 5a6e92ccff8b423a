export { type Location, XQueryError } from "./errors.js";
export type { RunOptions } from "./run/options.js";
