import { type Handle, NONE, type Tree } from "../tree/tree.js";
import { endOfContent, endOfEndTag, endOfNode, endOfSpecial, endOfText, isDeclaration } from "./scan.js";

/**
 * The place in the text that a walk over the tree has reached. Nodes that it passes over are only counted, and read
 * when a later change needs its place. So the text after the last change is never read.
 */
export class Cursor {
  #at = 0;
  /** How many of the elements around `#at` have ended, and how many children have passed since. */
  #ended = 0;
  #passed = 0;
  /** The text node passed since the last of those children, and the one right before that child. */
  #textAfter: Handle = NONE;
  #textBefore: Handle = NONE;

  constructor(
    private readonly text: string,
    private readonly tree: Tree,
  ) {}

  /** After the last tag, comment or processing instruction that was passed. */
  get at(): number {
    const { text } = this;
    if (this.#passed > 1) this.#jumpToLastPassed();
    for (; this.#ended > 0; this.#ended--) this.#at = endOfEndTag(text, endOfContent(text, this.#at));
    for (; this.#passed > 0; this.#passed--) this.#at = endOfNode(text, this.#startAfter(this.#at));
    return this.#at;
  }

  /** Where the next child that is not text starts. */
  get nextStart(): number {
    return this.#startAfter(this.at);
  }

  moveTo(position: number): void {
    this.#at = position;
    this.#textAfter = NONE;
  }

  /** Over a child that is not text. */
  passNode(): void {
    this.#passed++;
    this.#textBefore = this.#textAfter;
    this.#textAfter = NONE;
  }

  passText(node: Handle): void {
    this.#textAfter = node;
  }

  /** Over the rest of the element that it is in. */
  passEnd(): void {
    this.#ended++;
    this.#passed = 0;
    this.#textAfter = NONE;
  }

  /** A tree mostly keeps its text as ranges of the source, which spares reading all that comes before. */
  #jumpToLastPassed(): void {
    const end = this.#textBefore === NONE ? undefined : this.tree.readValue?.(this.#textBefore, endInSource, this.text);
    if (end === undefined) return;
    this.#at = end;
    this.#ended = 0;
    this.#passed = 1;
  }

  #startAfter(position: number): number {
    const { text } = this;
    let start = endOfText(text, position);
    while (isDeclaration(text, start)) start = endOfText(text, endOfSpecial(text, start));
    return start;
  }
}

/** The range of a CDATA section ends before its "]]>", and so is no place to go on from. */
function endInSource(text: string, _start: number, stop: number, source: string): number | undefined {
  return text.length === source.length && text[stop] === "<" && text === source ? stop : undefined;
}
