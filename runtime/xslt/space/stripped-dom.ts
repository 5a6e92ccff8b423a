import { isAllWhitespace } from "../../atomic/whitespace.js";
import { type DomNode, isText, parentOf, textFrom } from "../../tree/dom/dom-node.js";
import { DomTree, type Step } from "../../tree/dom/dom-tree.js";
import { DOCUMENT, ELEMENT, NONE } from "../../tree/tree.js";
import { ownSpaceSetting, type SpaceRule, stripsIn } from "./rules.js";

/** A view of DOM nodes that steps over stripped text. */
export class StrippedDom extends DomTree {
  /** Whether `xml:space` preserves the white space in an element. */
  readonly #preserving = new Map<DomNode, boolean>();

  constructor(private readonly rules: readonly SpaceRule[]) {
    super();
  }

  isStripped(node: DomNode): boolean {
    if (!isText(node) || !isAllWhitespace(textFrom(node))) return false;
    const parent = node.parentNode;
    if (parent === null || this.kind(parent) !== ELEMENT) return false;
    return stripsIn(this.rules, this.namespaceUri(parent), this.localName(parent)) && !this.#preserves(parent);
  }

  override firstChild(node: DomNode): Step {
    const child = super.firstChild(node);
    return child !== NONE && this.isStripped(child) ? this.nextSibling(child) : child;
  }

  override nextSibling(node: DomNode): Step {
    const next = super.nextSibling(node);
    return next !== NONE && this.isStripped(next) ? this.nextSibling(next) : next;
  }

  override previousSibling(node: DomNode): Step {
    const previous = super.previousSibling(node);
    return previous !== NONE && this.isStripped(previous) ? this.previousSibling(previous) : previous;
  }

  override nextInSubtree(node: DomNode, top: DomNode): Step {
    let next = super.nextInSubtree(node, top);
    while (next !== NONE && this.isStripped(next)) next = super.nextInSubtree(next, top);
    return next;
  }

  override stringValue(node: DomNode): string {
    const kind = this.kind(node);
    if (kind !== ELEMENT && kind !== DOCUMENT) return super.stringValue(node);
    let text = "";
    for (let step = this.nextInSubtree(node, node); step !== NONE; step = this.nextInSubtree(step, node)) {
      if (isText(step)) text += textFrom(step);
    }
    return text;
  }

  #preserves(element: DomNode): boolean {
    const undecided: DomNode[] = [];
    let setting: boolean | undefined;
    for (let step: DomNode | null = element; step !== null && setting === undefined; step = parentOf(step)) {
      setting = this.#preserving.get(step) ?? ownSpaceSetting(this, step);
      undecided.push(step);
    }
    for (const step of undecided) this.#preserving.set(step, setting ?? false);
    return setting ?? false;
  }
}
