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

  constructor(private readonly text: string) {}

  /** After the last tag, comment or processing instruction that was passed. */
  get at(): number {
    const { text } = this;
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
  }

  /** Over a child that is not text. */
  passNode(): void {
    this.#passed++;
  }

  /** Over the rest of the element that it is in. */
  passEnd(): void {
    this.#ended++;
    this.#passed = 0;
  }

  #startAfter(position: number): number {
    const { text } = this;
    let start = endOfText(text, position);
    while (isDeclaration(text, start)) start = endOfText(text, endOfSpecial(text, start));
    return start;
  }
}
