import type { NamespaceBindings } from "../atomic/qname.js";
import type { Location } from "../errors/errors.js";
import { EMPTY } from "../items/sequence.js";
import { detach } from "../text/text-buffer.js";
import { keepLocation } from "../tree/native/side-tables.js";
import { ATTRIBUTE, COMMENT, ELEMENT, PROCESSING_INSTRUCTION } from "../tree/tree.js";
import type { Doctype } from "../xml/doctype.js";
import type { DocumentWriter } from "../xml/document-writer.js";
import type { XmlName } from "../xml/names.js";
import type { Run } from "../xml/plain-run.js";
import type { ParseSink } from "../xml/sink.js";
import type { Scanner } from "../xml/state.js";
import { END_TAG, FROM, TO, TOKEN_SIZE, TYPE, TYPE_BITS, TYPE_MASK } from "../xml/tokens.js";
import { writeWholeNodes } from "./kept-run.js";
import type { PathMap } from "./path-map.js";
import { initialState, type PathState, type Verdict } from "./path-state.js";
import { TextPacker } from "./text-packer.js";

const MOST_VAIN_SEARCHES = 8;

/** Passes to a tree the nodes that a path map reaches, and their ancestors. */
export class PathFilter implements ParseSink {
  protected packer: TextPacker;
  protected state: PathState;
  /** The open elements, outermost first, with their namespace declarations and places. */
  readonly #open: Verdict[] = [];
  readonly #declared: NamespaceBindings[] = [];
  readonly #locations: (Location | undefined)[] = [];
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

  watch(scanner: Scanner): void {
    this.writer.watch(scanner);
  }

  doctype(doctype: Doctype): void {
    this.writer.doctype(doctype);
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
    this.#open[this.depth] = verdict;
    if (this.writer.locate) this.#locations[this.depth] = this.writer.locate();
    this.#declared[this.depth++] = declared;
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
    this.state = this.depth === 0 ? this.#top : this.#open[this.depth - 1].inside;
  }

  addText(text: string, start: number, stop: number): void {
    if (this.skippedDepth > 0 || !this.state.keepsText || start === stop) return;
    this.writeAncestors();
    this.writer.addText(text, start, stop);
  }

  addRun(run: Run, scanner: Scanner): void {
    const { base, tokens, end } = run;
    const { text } = scanner;
    const { list: names } = scanner.names;
    // An element that outlasts the run stops a search for whole nodes. Few may, or deep nesting would be quadratic.
    let searchesLeft = MOST_VAIN_SEARCHES;
    for (let token = this.#skip(run, 0); token < end; token = this.#skip(run, token + TOKEN_SIZE)) {
      if (searchesLeft > 0 && this.keepsSubtree()) {
        token = writeWholeNodes(this.writer, run, scanner, token);
        if (token === end) return;
        if (tokens[token + TYPE] !== END_TAG) searchesLeft--;
      }
      const type = tokens[token + TYPE];
      const kind = type & TYPE_MASK;
      if (kind === END_TAG) {
        this.close();
        continue;
      }
      if (kind === ELEMENT) this.startElement(names[type >> TYPE_BITS], EMPTY);
      else if (kind === ATTRIBUTE)
        this.attribute(names[type >> TYPE_BITS], text, base + tokens[token + FROM], base + tokens[token + TO]);
      else if (this.state.keepsText) this.addText(text, base + tokens[token + FROM], base + tokens[token + TO]);
    }
  }

  /** Gives the first token from `start` that is outside any unwanted element. */
  #skip({ tokens, end }: Run, start: number): number {
    let token = start;
    let depth = this.skippedDepth;
    for (; depth > 0 && token < end; token += TOKEN_SIZE) {
      const kind = tokens[token + TYPE] & TYPE_MASK;
      if (kind === ELEMENT) depth++;
      else if (kind === END_TAG) depth--;
    }
    this.skippedDepth = depth;
    return token;
  }

  /** Whether the open element is written, and all in it is to be. */
  protected keepsSubtree(): boolean {
    return this.state.keepsAll && this.writtenDepth === this.depth;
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

  /** Writes the start of an open element, some time after the parser passed it. */
  protected writeOpen(level: number): void {
    const { writer } = this;
    const { qname } = this.#open[level];
    writer.openElement(writer.entryOf(qname), qname, this.#declared[level]);
    if (writer.locate) keepLocation(writer.tree, writer.open, this.#locations[level]);
  }

  private writeAncestors(): void {
    for (; this.writtenDepth < this.depth; this.writtenDepth++) this.writeOpen(this.writtenDepth);
  }
}
