// What generated modules import. Modules built with any release must keep running, so a name or a signature here
// never changes: add a new name instead.
export * from "./atomic.js";
export * from "./boundary.js";
export * from "./core.js";
export * from "./dynamic.js";
export * from "./joins.js";
export * from "./library.js";
export * from "./nodes.js";
export * from "./resources.js";
export * from "./schematron.js";
export * from "./types.js";
export * from "./updates.js";
export * from "./xslt.js";
export * from "./xslt-library.js";
