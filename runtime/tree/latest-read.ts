import type { Handle, Tree } from "./tree.js";

/** The node whose string value was read last. An error about a value most likely comes from there. */
export const latestRead: { tree: Tree | undefined; node: Handle } = { tree: undefined, node: 0 };

/** For when JavaScript takes over again: nothing of ours may then keep a document alive. */
export function releaseDocuments(): void {
  latestRead.tree = undefined;
  latestRead.node = 0;
  // The engine keeps the subject of the last successful match, which may be a slice of a document.
  /^/.test("");
}
