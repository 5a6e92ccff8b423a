import type { NamespaceBindings } from "../atomic/qname.js";
import { detach } from "../text/text-buffer.js";
import { ATTRIBUTE, COMMENT, ELEMENT, PROCESSING_INSTRUCTION } from "../tree/tree.js";
import type { DocumentWriter } from "../xml/document-writer.js";
import type { XmlName } from "../xml/names.js";
import type { ParseSink } from "../xml/sink.js";
import type { PathMap } from "./path-map.js";
import { initialState, type PathState, type Verdict } from "./path-state.js";
import { TextPacker } from "./text-packer.js";

/** Passes to a tree the nodes that a path map reaches, and their ancestors. */
export class PathFilter implements ParseSink {
  protected packer: TextPacker;
  protected state: PathState;
  /** The open elements, outermost first, with their namespace declarations. */
  protected readonly open: Verdict[] = [];
  protected readonly declared: NamespaceBindings[] = [];
  protected depth = 0;
  /** How many of them are in the tree. The others are written if something inside them is. */
  protected writtenDepth = 0;
  /** How deep the parser is in an element in which nothing is wanted. */
  protected skippedDepth = 0;
  readonly #top: PathState;

  constructor(
    paths: PathMap,
    protected writer: DocumentWriter,
  ) {
    this.#top = initialState(paths);
    this.state = this.#top;
    this.packer = new TextPacker(writer);
  }

  doctype(attributeTypes: ReadonlyMap<string, string>): void {
    this.writer.doctype(attributeTypes);
  }

  startElement(name: XmlName, declared: NamespaceBindings): void {
    if (this.skippedDepth > 0 || this.state.isBarren) {
      this.skippedDepth++;
      return;
    }
    const verdict = this.state.judge(name, ELEMENT);
    if (this.admits(verdict)) {
      this.writeAncestors();
      this.writer.startElement(name, declared);
      this.writtenDepth++;
    }
    this.open[this.depth] = verdict;
    this.declared[this.depth++] = declared;
    this.state = verdict.inside;
  }

  attribute(name: XmlName, text: string, start: number, stop: number): void {
    if (!this.keepsAttribute(name)) return;
    this.writeAncestors();
    this.writer.attribute(name, text, start, stop);
  }

  close(): void {
    if (this.skippedDepth > 0) {
      this.skippedDepth--;
      return;
    }
    if (this.writtenDepth === this.depth) {
      this.writer.close();
      this.writtenDepth--;
      this.packer.packIfDue();
    }
    this.depth--;
    this.state = this.depth === 0 ? this.#top : this.open[this.depth - 1].inside;
  }

  addText(text: string, start: number, stop: number): void {
    if (this.skippedDepth > 0 || !this.state.keepsText || start === stop) return;
    this.writeAncestors();
    this.writer.addText(text, start, stop);
  }

  comment(value: string): void {
    if (this.skippedDepth > 0 || !(this.state.keepsText || this.state.keepsLeaf(COMMENT, ""))) return;
    this.writeAncestors();
    this.writer.comment(value);
  }

  instruction(target: string, value: string): void {
    if (this.skippedDepth > 0 || !(this.state.keepsText || this.state.keepsLeaf(PROCESSING_INSTRUCTION, target)))
      return;
    this.writeAncestors();
    this.writer.instruction(detach(target), value);
  }

  /** Where text is kept, so are its siblings, if only as empty nodes: else two text nodes would become one. */
  protected admits(verdict: Verdict): boolean {
    return verdict.isKept || this.state.keepsText;
  }

  protected keepsAttribute(name: XmlName): boolean {
    const { state } = this;
    return this.skippedDepth === 0 && (state.keepsAll || (!state.isBarren && state.judge(name, ATTRIBUTE).isKept));
  }

  private writeAncestors(): void {
    for (; this.writtenDepth < this.depth; this.writtenDepth++) {
      const { qname } = this.open[this.writtenDepth];
      this.writer.openElement(this.writer.entryOf(qname), qname, this.declared[this.writtenDepth]);
    }
  }
}
