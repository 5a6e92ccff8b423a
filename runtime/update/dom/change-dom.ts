import type { NamespaceBindings, QName } from "../../atomic/qname.js";
import { fail, XQueryError } from "../../errors/errors.js";
import { isText } from "../../tree/dom/dom-node.js";
import { attributesOf } from "../../tree/dom/dom-order.js";
import { DOCUMENT, ELEMENT, type Handle, NONE } from "../../tree/tree.js";
import { checkDocumentChildren } from "../document-children.js";
import { withWrittenDefault } from "../namespaces.js";
import type { NodeChanges, TreeChanges } from "../tree-changes.js";
import { type ChangeVisitor, type NewNode, type Side, walkChanges } from "../walk.js";
import { attributeStep, createAttribute, declarationOn, declareNamespaces } from "./attributes.js";
import { childrenOf, joinAdjacentText, piecesOf, replaceByText, replaceChildren } from "./children.js";
import { copyFor } from "./copies.js";
import { documentOf, type Journal, type MutableNode, mutable } from "./journal.js";

type Step = (journal: Journal) => void;

/** Lists the steps that change a DOM. None is taken until the walk is over, since it reads the same nodes. */
class DomPlanner implements ChangeVisitor {
  readonly steps: Step[] = [];
  /** A DOM cannot rename: a new node takes the old one's place, once no other step needs the old one. */
  readonly renamings = new Map<MutableNode, MutableNode>();
  readonly restructured = new Set<MutableNode>();

  constructor(private readonly changes: TreeChanges) {}

  keep(node: Handle, added: NamespaceBindings): void {
    if (added.length > 0) this.steps.push((journal) => declareNamespaces(journal, mutable(node), added));
  }

  open(handle: Handle, own: Readonly<NodeChanges>, added: NamespaceBindings): void {
    const node = mutable(handle);
    const { name, value, newAttributes } = own;
    const hasDeclaration = own.bindings !== undefined && declarationOn(node, "") !== undefined;
    if (newAttributes !== undefined) this.steps.push(attributeStep(this.changes, node));
    this.keep(node, withWrittenDefault(added, own, hasDeclaration));
    if (value !== undefined) this.steps.push((journal) => replaceByText(journal, node, childrenOf(node), value));
    if (this.isNewName(node, name)) {
      this.renamings.set(node, documentOf(node).createElementNS(name.namespace || null, name.toString()));
    }
  }

  close(): void {}

  leaf(handle: Handle, { name, value }: Readonly<NodeChanges>): void {
    const node = mutable(handle);
    const parent = node.parentNode;
    if (this.isNewName(node, name)) this.renamings.set(node, this.renamedLeaf(node, name, value));
    else if (value === undefined) return;
    else if (parent === null || !isText(node)) this.steps.push((journal) => journal.setValue(node, value));
    else {
      const pieces = piecesOf(node);
      this.steps.push((journal) => replaceByText(journal, parent, pieces, value));
    }
  }

  replace(handle: Handle, nodes: readonly NewNode[]): void {
    const pieces = piecesOf(mutable(handle));
    const parent = mutable(pieces[0].parentNode);
    const copies = this.copiesFor(parent, nodes);
    this.steps.push((journal) => replaceChildren(journal, parent, pieces, copies));
  }

  insert(nodes: readonly NewNode[], side: Side, handle: Handle): void {
    const anchor = mutable(handle);
    const parent = side === "first" || side === "last" ? anchor : mutable(anchor.parentNode);
    const copies = this.copiesFor(parent, nodes);
    const reference = this.referenceFor(side, anchor);
    this.steps.push((journal) => {
      for (const copy of copies) journal.insert(parent, copy, reference);
    });
  }

  /** The node to insert before. Steps go in document order, so it is still in its place when this one is taken. */
  private referenceFor(side: Side, anchor: MutableNode): MutableNode | null {
    if (side === "before") return anchor;
    if (side === "after") return piecesOf(anchor).at(-1)?.nextSibling ?? null;
    const first = side === "first" ? this.changes.tree.firstChild(anchor) : NONE;
    return first === NONE ? null : mutable(first);
  }

  private copiesFor(parent: MutableNode, nodes: readonly NewNode[]): MutableNode[] {
    this.restructured.add(parent);
    return nodes.map((node) => copyFor(documentOf(parent), node));
  }

  private isNewName(node: MutableNode, name: QName | undefined): name is QName {
    const old = this.changes.tree.name(node);
    return name !== undefined && !(old?.equals(name) && old.prefix === name.prefix);
  }

  /** A processing instruction, or an attribute without an element. */
  private renamedLeaf(node: MutableNode, name: QName, value = this.changes.tree.stringValue(node)): MutableNode {
    const document = documentOf(node);
    if (node.data !== undefined) return document.createProcessingInstruction(name.local, value);
    return createAttribute(node, name.namespace, name.toString(), value);
  }
}

function substitute(journal: Journal, old: MutableNode, renamed: MutableNode): void {
  if (old.nodeType === ELEMENT) {
    const attributes = attributesOf(old);
    journal.setAttributes(old, []);
    journal.setAttributes(renamed, attributes);
    const children = childrenOf(old);
    for (const child of children) journal.remove(child);
    replaceChildren(journal, renamed, [], children);
  }
  if (old.parentNode !== null) replaceChildren(journal, old.parentNode, [old], [renamed]);
}

/** Applies the changes below a root of a DOM in place, and gives the root, which is a new node only if renamed. */
export function changeDom(changes: TreeChanges, root: Handle, journal: Journal): object {
  if (mutable(root).nodeType === DOCUMENT) checkDocumentChildren(changes, root, "a DOM document", true);
  const planner = new DomPlanner(changes);
  try {
    walkChanges(changes, root, planner);
    for (const step of planner.steps) step(journal);
    for (const parent of planner.restructured) joinAdjacentText(journal, parent);
    for (const [old, renamed] of planner.renamings) substitute(journal, old, renamed);
  } catch (cause) {
    if (cause instanceof XQueryError || cause instanceof RangeError) throw cause;
    fail("XUDY0021", `the DOM refuses an update: ${String(cause)}`, { cause });
  }
  return planner.renamings.get(mutable(root)) ?? mutable(root);
}
