import { type NamespaceBindings, NO_BINDINGS } from "../atomic/qname.js";
import { declaredNamespaces } from "../tree/declared-namespaces.js";
import type { NodeItem } from "../tree/node-item.js";
import { DOCUMENT, ELEMENT, type Handle, NONE, type Tree } from "../tree/tree.js";
import { NO_REBINDING, type Rebinding, rebind, withBindings } from "./namespaces.js";
import { type NodeChanges, type TreeChanges, UNCHANGED_ITSELF } from "./tree-changes.js";

/** A node that an update adds, with the namespaces that it must declare in its place. */
export interface NewNode {
  readonly tree: Tree;
  readonly node: Handle;
  readonly declared: NamespaceBindings;
}

export type Side = "before" | "after" | "first" | "last";

/** Takes a tree's changes in document order. `added` is what an element must declare because of new names. */
export interface ChangeVisitor {
  /** A child with no change at or below it. */
  keep(node: Handle, added: NamespaceBindings): void;
  /** An element or document that stays. Its children follow, unless it is given a value. */
  open(node: Handle, changes: Readonly<NodeChanges>, added: NamespaceBindings): void;
  close(node: Handle, changes: Readonly<NodeChanges>): void;
  /** Any other node that stays, with a new name or value or just new neighbours. */
  leaf(node: Handle, changes: Readonly<NodeChanges>): void;
  /** A child that goes, with all that is inserted before it, for it and after it. */
  replace(node: Handle, nodes: readonly NewNode[]): void;
  /** `anchor` is a child that stays, or for "first" and "last" the parent. */
  insert(nodes: readonly NewNode[], side: Side, anchor: Handle): void;
}

interface OpenNode {
  readonly node: Handle;
  readonly own: Readonly<NodeChanges>;
  readonly gained: NamespaceBindings;
}

/**
 * The one definition of what the updates make of `top` (XQuery Update 3.0 §8.2.3), for a new tree, a DOM and a text
 * alike. It enters only the nodes that change, and takes no stack for their depth.
 */
export function walkChanges(changes: TreeChanges, top: Handle, visitor: ChangeVisitor): void {
  const { tree, inherits } = changes;
  const open: OpenNode[] = [];

  function rebinding(owner: Tree, node: Handle, own?: ReadonlyMap<string, string>): Rebinding {
    const gained = open.length === 0 ? NO_BINDINGS : open[open.length - 1].gained;
    if ((own === undefined && gained.length === 0) || owner.kind(node) !== ELEMENT) return NO_REBINDING;
    return rebind(declaredNamespaces(owner, node), own, gained, inherits);
  }

  function newNodes(...groups: (readonly NodeItem[] | undefined)[]): NewNode[] {
    const nodes: NewNode[] = [];
    for (const { tree: source, handle } of groups.flatMap((holders) => holders ?? [])) {
      for (let node = source.firstChild(handle); node !== NONE; node = source.nextSibling(node)) {
        const declared = withBindings(declaredNamespaces(source, node), rebinding(source, node).added);
        nodes.push({ tree: source, node, declared });
      }
    }
    return nodes;
  }

  /** Gives the first child to visit. */
  function enter(node: Handle, own: Readonly<NodeChanges>): Handle {
    const { added, gained } = rebinding(tree, node, own.bindings);
    visitor.open(node, own, added);
    open.push({ node, own, gained });
    if (own.value !== undefined) return NONE;
    if (own.inserted?.first) visitor.insert(newNodes(own.inserted.first), "first", node);
    return tree.firstChild(node);
  }

  /** Gives the next node to visit, among the siblings. */
  function leave({ node, own }: OpenNode): Handle {
    const { inserted } = own;
    if (own.value === undefined && (inserted?.into || inserted?.last)) {
      visitor.insert(newNodes(inserted.into, inserted.last), "last", node);
    }
    open.pop();
    visitor.close(node, own);
    return open.length === 0 ? NONE : passOn(node, own);
  }

  function passOn(node: Handle, { inserted }: Readonly<NodeChanges>): Handle {
    if (inserted?.after) visitor.insert(newNodes(inserted.after), "after", node);
    return tree.nextSibling(node);
  }

  function visitChanged(node: Handle, own: Readonly<NodeChanges>): Handle {
    const { inserted, replacement } = own;
    if (own.isDeleted || replacement !== undefined) {
      const holder = replacement?.holder;
      visitor.replace(node, newNodes(inserted?.before, holder && [holder], inserted?.after));
      return tree.nextSibling(node);
    }
    if (inserted?.before) visitor.insert(newNodes(inserted.before), "before", node);
    if (tree.kind(node) === ELEMENT) return enter(node, own);
    visitor.leaf(node, own);
    return passOn(node, own);
  }

  const topKind = tree.kind(top);
  const topChanges = changes.of(top) ?? UNCHANGED_ITSELF;
  if (topKind !== ELEMENT && topKind !== DOCUMENT) {
    visitor.leaf(top, topChanges);
    return;
  }
  for (let node = enter(top, topChanges); open.length > 0; ) {
    const own = node === NONE ? undefined : changes.of(node);
    if (node === NONE) node = leave(open[open.length - 1]);
    else if (own !== undefined) node = visitChanged(node, own);
    else {
      visitor.keep(node, rebinding(tree, node).added);
      node = tree.nextSibling(node);
    }
  }
}
