import { fail } from "../errors/errors.js";
import type { NodeItem } from "../tree/node-item.js";
import { ELEMENT, type Handle, NONE, type NodeKind, TEXT } from "../tree/tree.js";
import type { NodeChanges, TreeChanges } from "./tree-changes.js";

/** The holders of all the nodes that the updates add to a node's children. */
export function holdersWithin(changes: TreeChanges, parent: Handle): NodeItem[] {
  const { tree } = changes;
  const { first, into, last } = changes.of(parent)?.inserted ?? {};
  const groups = [first, into, last];
  for (let child = tree.firstChild(parent); child !== NONE; child = tree.nextSibling(child)) {
    const { inserted, replacement }: Partial<NodeChanges> = changes.of(child) ?? {};
    if (inserted !== undefined) groups.push(inserted.before, inserted.after);
    if (replacement?.holder !== undefined) groups.push([replacement.holder]);
  }
  return groups.flatMap((holders) => holders ?? []);
}

export function countChildren(parents: readonly NodeItem[], kind: NodeKind): number {
  let count = 0;
  for (const { tree, handle } of parents) {
    for (let child = tree.firstChild(handle); child !== NONE; child = tree.nextSibling(child)) {
      if (tree.kind(child) === kind) count++;
    }
  }
  return count;
}

/** The data model lets a document hold anything, but a file holds one element and no text, and a DOM at most one. */
export function checkDocumentChildren(changes: TreeChanges, document: Handle, what: string, mayBeEmpty: boolean): void {
  const { tree } = changes;
  const holders = holdersWithin(changes, document);
  if (countChildren(holders, TEXT) > 0) fail("XUDY0021", `${what} cannot have text outside its root element`);
  let elements = countChildren(holders, ELEMENT);
  for (let child = tree.firstChild(document); child !== NONE; child = tree.nextSibling(child)) {
    const own = changes.of(child);
    if (tree.kind(child) === ELEMENT && !own?.isDeleted && own?.replacement === undefined) elements++;
  }
  if (elements > 1 || (elements === 0 && !mayBeEmpty)) {
    fail("XUDY0021", `${what} has one root element, but the updates would leave ${elements}`);
  }
}
