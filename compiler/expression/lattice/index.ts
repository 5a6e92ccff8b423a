export * from "./atomized.js";
export * from "./bounds.js";
export * from "./equality.js";
export * from "./intersection.js";
export * from "./occurrence.js";
export * from "./predicates.js";
export * from "./types.js";
export * from "./union.js";
