import type { NamespaceBindings } from "../atomic/qname.js";
import { fail } from "../errors/errors.js";
import { COMMENT, DOCUMENT, ELEMENT, type Handle, NONE, TEXT, type Tree } from "../tree/tree.js";
import type { NodeChanges } from "../update/tree-changes.js";
import type { ChangeVisitor, NewNode, Side } from "../update/walk.js";
import { afterSpace } from "../xml/scanner.js";
import { Cursor } from "./cursor.js";
import { OpenNodes } from "./open-nodes.js";
import {
  endOfContent,
  endOfEndTag,
  endOfName,
  endOfNode,
  endOfStartTag,
  endOfText,
  isEmptyTag,
  isSection,
  precedesDoctype,
} from "./scan.js";
import type { Splices } from "./splices.js";
import { editStartTag, type Workshop } from "./start-tag.js";

/** Turns the changes to a document's tree into splices of its text. */
export class Editor implements ChangeVisitor {
  private readonly tree: Tree;
  private readonly text: string;
  private readonly splices: Splices;
  private readonly cursor: Cursor;
  private readonly parents: OpenNodes;
  /** Of the last child that changed and is not text. */
  private childStart = 0;

  constructor(private readonly workshop: Workshop) {
    this.tree = workshop.changes.tree;
    this.splices = workshop.splices;
    this.text = workshop.splices.text;
    this.cursor = new Cursor(this.text, this.tree);
    this.parents = new OpenNodes(workshop);
  }

  keep(node: Handle, added: NamespaceBindings): void {
    if (this.tree.kind(node) === TEXT) {
      this.cursor.passText(node);
      return;
    }
    if (added.length > 0) editStartTag(this.workshop, node, this.reachChild(), added);
    else if (this.parents.owesBreak) this.reachChild();
    this.cursor.passNode();
  }

  open(node: Handle, own: Readonly<NodeChanges>, added: NamespaceBindings): void {
    const { tree, text, splices } = this;
    if (tree.kind(node) === DOCUMENT) {
      this.parents.push(node, 0, undefined);
      return;
    }
    const start = this.reachChild();
    const end = endOfStartTag(text, start);
    const changesTag = own.name !== undefined || own.newAttributes !== undefined || added.length > 0;
    if (changesTag) editStartTag(this.workshop, node, start, added);
    const isEmpty = isEmptyTag(text, end);
    const { first, into, last } = own.inserted ?? {};
    const isFilled = isEmpty && (own.value === undefined ? Boolean(first ?? into ?? last) : own.value !== "");
    if (isFilled) splices.replace(Math.max(splices.end, beforeSpace(text, end - 2)), end, ">");
    this.parents.push(node, start, isEmpty ? { isFilled } : undefined);
    this.cursor.moveTo(end);
    if (own.value !== undefined) this.replaceContent(node, end, isEmpty ? end : endOfContent(text, end), own.value);
  }

  close(node: Handle, { name }: Readonly<NodeChanges>): void {
    const { text, splices, cursor, parents } = this;
    const { start, emptyTag } = parents.innermost;
    if (parents.owesBreak) parents.layout?.finish(emptyTag ? cursor.at : cursor.nextStart);
    parents.pop();
    this.childStart = start;
    if (emptyTag?.isFilled) splices.insert(cursor.at, `</${name ?? this.tree.name(node)}>`);
    if (emptyTag) return;
    if (name === undefined) cursor.passEnd();
    else {
      const endTag = cursor.nextStart;
      splices.replace(endTag + 2, endOfName(text, endTag + 2), name.toString());
      cursor.moveTo(endOfEndTag(text, endTag));
    }
  }

  leaf(node: Handle, { name, value }: Readonly<NodeChanges>): void {
    const { tree, text, splices, cursor } = this;
    const { newText } = this.workshop;
    const hasNewValue = value !== undefined && !tree.hasValue(node, value);
    if (tree.kind(node) === TEXT) {
      if (hasNewValue) this.replaceByText(cursor.at, endOfText(text, cursor.at), value);
      return;
    }
    const start = this.reachChild();
    const end = endOfNode(text, start);
    cursor.moveTo(end);
    if (tree.kind(node) === COMMENT) {
      if (hasNewValue) splices.replace(start + "<!--".length, end - "-->".length, newText.literal(value));
      return;
    }
    const nameEnd = endOfName(text, start + "<?".length);
    if (name !== undefined) splices.replace(start + "<?".length, nameEnd, name.local);
    if (!hasNewValue) return;
    const valueStart = value === "" ? nameEnd : afterSpace(text, nameEnd);
    const space = valueStart === nameEnd && value !== "" ? " " : "";
    splices.replace(valueStart, end - "?>".length, space + newText.literal(value));
  }

  replace(node: Handle, nodes: readonly NewNode[]): void {
    const { text, cursor } = this;
    const isText = this.tree.kind(node) === TEXT;
    const start = isText ? cursor.at : cursor.nextStart;
    const end = isText ? endOfText(text, start) : endOfNode(text, start);
    const { layout } = this.parents;
    if (layout === undefined) this.splices.replace(start, end, this.markupOf(nodes, start).join(""));
    else layout.replace(start, end, this.markupOf(nodes, start));
    cursor.moveTo(end);
  }

  insert(nodes: readonly NewNode[], side: Side, anchor: Handle): void {
    const { tree, cursor, parents } = this;
    const { layout } = parents;
    const isText = tree.kind(anchor) === TEXT;
    // What comes first in a document comes after its declarations.
    const isBeforeNext = side === "before" ? !isText : side === "first" && tree.kind(anchor) === DOCUMENT;
    const endsElement = side === "last" && !parents.innermost.emptyTag && tree.kind(anchor) !== DOCUMENT;
    const isAfterText = endsElement || (side === "after" && isText);
    const position = isBeforeNext || (isAfterText && layout === undefined) ? cursor.nextStart : cursor.at;
    const markup = this.markupOf(nodes, position);
    if (layout === undefined) this.splices.insert(position, markup.join(""));
    else if (isBeforeNext) layout.insertBefore(position, markup);
    else layout.insertAfter(position, markup, side === "after" ? this.childStart : undefined);
  }

  /** Gives the start of the next child that is not text, which stays. */
  private reachChild(): number {
    this.childStart = this.cursor.nextStart;
    if (this.parents.owesBreak) this.parents.layout?.reach(this.childStart);
    return this.childStart;
  }

  private replaceContent(element: Handle, start: number, end: number, value: string): void {
    const { tree } = this;
    const child = tree.firstChild(element);
    const isOnlyText = child === NONE || (tree.kind(child) === TEXT && tree.nextSibling(child) === NONE);
    if (!isOnlyText || !tree.hasValue(element, value)) this.replaceByText(start, end, value);
    this.cursor.moveTo(end);
  }

  private replaceByText(start: number, end: number, value: string): void {
    this.splices.replace(start, end, this.workshop.newText.text(value, isSection(this.text, start, end)));
  }

  private markupOf(nodes: readonly NewNode[], position: number): string[] {
    const addsRoot = this.parents.isAtTop && nodes.some(({ tree, node }) => tree.kind(node) === ELEMENT);
    if (addsRoot && precedesDoctype(this.text, position))
      fail("XUDY0021", "the root element cannot precede the DOCTYPE");
    return nodes.map((node) => this.workshop.newText.node(node));
  }
}

function beforeSpace(text: string, end: number): number {
  let at = end;
  while (" \t\n\r".includes(text[at - 1])) at--;
  return at;
}
