import { type Handle, NONE } from "../tree/tree.js";
import { contentLines, deeperIndentation, preservesSpace } from "./indentation.js";
import { Layout } from "./layout.js";
import { indentationAt, lineEndOf } from "./lines.js";
import type { Workshop } from "./start-tag.js";

interface OpenNode {
  readonly node: Handle;
  readonly start: number;
  /** For an element written as one tag: whether it gets content, and so an end tag. */
  readonly emptyTag: { readonly isFilled: boolean } | undefined;
  readonly isPreserved: boolean;
  /** Worked out when a child first comes or goes; `null` where the content is to be left as it is. */
  layout: Layout | null | undefined;
}

/** The document and the elements that an edit is inside, and how each one's children are laid out. */
export class OpenNodes {
  readonly #open: OpenNode[] = [];

  constructor(private readonly workshop: Workshop) {}

  get innermost(): OpenNode {
    return this.#open[this.#open.length - 1];
  }

  get isAtTop(): boolean {
    return this.#open.length === 1;
  }

  get layout(): Layout | undefined {
    return this.#layoutAt(this.#open.length - 1);
  }

  get owesBreak(): boolean {
    return this.innermost.layout?.owesBreak === true;
  }

  push(node: Handle, start: number, emptyTag: OpenNode["emptyTag"]): void {
    const { changes, laysOut } = this.workshop;
    const isPreserved = !laysOut || preservesSpace(changes.tree, node, this.#open.at(-1)?.isPreserved ?? false);
    this.#open.push({ node, start, emptyTag, isPreserved, layout: undefined });
  }

  pop(): void {
    this.#open.pop();
  }

  #layoutAt(depth: number): Layout | undefined {
    const open = this.#open[depth];
    if (open.layout === undefined) open.layout = (open.isPreserved ? undefined : this.#findLayout(depth)) ?? null;
    return open.layout ?? undefined;
  }

  #findLayout(depth: number): Layout | undefined {
    const { changes, splices, newText } = this.workshop;
    const layoutWith = (indentation: string, closing?: string): Layout =>
      new Layout(splices, newText.lineEnd, indentation, closing);
    if (depth === 0) return lineEndOf(splices.text) === undefined ? undefined : layoutWith("");
    const { node, start } = this.#open[depth];
    const lines = contentLines(changes, node);
    if (lines?.indentation !== undefined) return layoutWith(lines.indentation);
    if (lines === undefined || lines.hasChildren) return undefined;

    // Without siblings to follow, the first child goes one step deeper than its parent.
    const own = indentationAt(splices.text, start);
    const outer = depth > 1 ? indentationAt(splices.text, this.#open[depth - 1].start) : undefined;
    if (lines.hasLineEnd) return layoutWith(deeperIndentation(own ?? "", own === undefined ? undefined : outer));
    const isEmptyOnItsLine = own !== undefined && changes.tree.firstChild(node) === NONE;
    if (!isEmptyOnItsLine || depth === 1 || this.#layoutAt(depth - 1) === undefined) return undefined;
    return layoutWith(deeperIndentation(own, outer), own);
  }
}
