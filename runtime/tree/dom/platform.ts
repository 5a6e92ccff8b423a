// What a bundle gets. In the entries that Node loads, the build puts node/platform.ts in this file's place.
export { StandardDomTree as DomTree } from "./standard-tree.js";
