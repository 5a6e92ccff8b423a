import type { NodeItem } from "../tree/node-item.js";
import { NONE } from "../tree/tree.js";

export interface Place {
  readonly line: number;
  readonly column: number;
}

/** Where a node starts, if its document has locations. One that has no place of its own takes its parent's. */
export function placeOf({ tree, handle }: NodeItem): Place | undefined {
  for (let node = handle; node !== NONE; node = tree.parent(node)) {
    const location = tree.location?.(node);
    if (location !== undefined) return { line: location.line, column: location.column };
  }
  for (let child = tree.firstChild(tree.root(handle)); child !== NONE; child = tree.nextSibling(child)) {
    if (tree.location?.(child) !== undefined) return { line: 1, column: 1 };
  }
  return undefined;
}
