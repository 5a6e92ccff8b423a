import type { NodeKind } from "../tree/tree.js";

// A path map says, as plain data, which nodes of a document a query can reach. Only downward steps occur in it, since
// a node that is kept keeps its ancestors.

/** What is needed below a node; at the top, below the document node. */
export interface PathMap {
  /** At the top: a hash of the rest, by which a query knows the documents that were projected for it. */
  readonly key?: string;
  /** Every attribute and descendant. A string value alone needs less: a descendant step to text. */
  readonly subtree?: boolean;
  readonly steps?: readonly PathStep[];
}

/** The nodes that pass a step are kept. An absent `nodeKind`, `namespace` or `local` allows any. */
export interface PathStep extends PathMap {
  readonly axis: "child" | "descendant" | "attribute";
  readonly nodeKind?: NodeKind;
  readonly namespace?: string;
  readonly local?: string;
  /** An element that passes is only on the way: it is kept if something below it is. */
  readonly passing?: boolean;
  /** For `readRecords`, an element that passes is a record, unless it is inside one. */
  readonly record?: boolean;
}
