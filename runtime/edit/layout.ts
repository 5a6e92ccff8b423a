import { afterBlanks, beforeBlanks, indentationAt, isLineStart, nextLineStart } from "./lines.js";
import type { Splices } from "./splices.js";

/** Adds and removes the children of one element by whole lines, where it can. Nodes come as their markup. */
export class Layout {
  /** Set while the last node added is followed on its line by something else. */
  #owesBreak = false;

  /** `closing` is the indentation that the end tag gets, in an element that had no lines. */
  constructor(
    private readonly splices: Splices,
    private readonly lineEnd: string,
    readonly indentation: string,
    private readonly closing?: string,
  ) {}

  /** `anchor` is where the child starts that `position` is the end of, if there is one. */
  insertAfter(position: number, nodes: readonly string[], anchor?: number): void {
    const { splices, lineEnd } = this;
    const indentation = this.#indentationAt(anchor);
    // What follows a tag like <a/> is outside it.
    const lineStart = this.closing === undefined ? nextLineStart(splices.text, position) : undefined;
    for (const node of nodes) {
      if (lineStart === undefined) splices.insert(Math.max(position, splices.end), lineEnd + indentation + node);
      else splices.insert(lineStart, indentation + node + lineEnd);
    }
    this.#owesBreak = lineStart === undefined;
  }

  insertBefore(start: number, nodes: readonly string[]): void {
    const { splices } = this;
    this.#owesBreak ||= indentationAt(splices.text, start) === undefined;
    this.reach(start);
    for (const node of nodes) splices.insert(start, node + this.lineEnd + this.#indentationAt(start));
  }

  replace(start: number, end: number, nodes: readonly string[]): void {
    if (nodes.length === 0) this.#remove(start, end);
    else {
      this.reach(start);
      this.splices.replace(start, end, nodes.join(this.lineEnd + this.#indentationAt(start)));
    }
  }

  get owesBreak(): boolean {
    return this.#owesBreak;
  }

  /** A child that stays starts here. */
  reach(start: number): void {
    if (this.#owesBreak) this.#breakBefore(start, this.indentation);
  }

  /** The end tag starts here. */
  finish(end: number): void {
    if (this.#owesBreak && this.closing !== undefined) this.#breakBefore(end, this.closing);
  }

  #breakBefore(position: number, indentation: string): void {
    const { splices } = this;
    const start = beforeBlanks(splices.text, position);
    this.#owesBreak = false;
    if (isLineStart(splices.text, start) && this.closing === undefined) return;
    splices.replace(Math.max(start, splices.end), position, this.lineEnd + indentation);
  }

  #remove(start: number, end: number): void {
    const { splices } = this;
    const { text } = splices;
    const blanksStart = beforeBlanks(text, splices.beforeRemoval(start));
    const nextLine = nextLineStart(text, end);
    if (!isLineStart(text, blanksStart)) splices.remove(beforeBlanks(text, start), end);
    else if (nextLine !== undefined) splices.remove(blanksStart, nextLine);
    else splices.remove(start, afterBlanks(text, end));
  }

  #indentationAt(start: number | undefined): string {
    return (start === undefined ? undefined : indentationAt(this.splices.text, start)) ?? this.indentation;
  }
}
