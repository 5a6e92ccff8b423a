import type { NodeItem } from "../tree/node-item.js";

export interface Place {
  readonly line: number;
  readonly column: number;
}

/** Where a node starts, if its document has locations. */
export function placeOf({ tree, handle }: NodeItem): Place | undefined {
  const node = tree.toHost(handle);
  const [line, column]: unknown[] = [Reflect.get(node, "line"), Reflect.get(node, "column")];
  return typeof line === "number" && typeof column === "number" ? { line, column } : undefined;
}
