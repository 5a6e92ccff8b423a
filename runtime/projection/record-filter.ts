import type { QName } from "../atomic/qname.js";
import type { Location } from "../errors/errors.js";
import { detach } from "../text/text-buffer.js";
import { RECORD } from "../tree/native/layout.js";
import { keepLocation } from "../tree/native/side-tables.js";
import { NodeItem } from "../tree/node-item.js";
import { DocumentWriter } from "../xml/document-writer.js";
import type { XmlName } from "../xml/names.js";
import { PathFilter } from "./path-filter.js";
import type { PathMap } from "./path-map.js";
import type { Verdict } from "./path-state.js";
import { TextPacker } from "./text-packer.js";

/** Records share a tree until it has this many nodes or texts. Then it is left to those who still hold one. */
const NODES_A_TREE = 2048;
const TEXTS_A_TREE = 16;

const OUTSIDE = -1;

interface HeldAttribute {
  readonly depth: number;
  readonly name: QName;
  readonly value: string;
  readonly location: Location | undefined;
}

/** Builds a document for each record: the record, below its ancestors with their attributes and nothing else. */
export class RecordFilter extends PathFilter {
  /** The document nodes of the records that are complete, until they are taken. */
  #documents: NodeItem[] = [];
  /** How many ancestors the open record has. */
  #recordDepth = OUTSIDE;
  /** The wanted attributes of the open elements outside any record. */
  readonly #held: HeldAttribute[] = [];

  constructor(paths: PathMap, baseUri: string | undefined) {
    super(paths, createWriter(baseUri));
  }

  take(): NodeItem[] {
    const documents = this.#documents;
    this.#documents = [];
    return documents;
  }

  override attribute(name: XmlName, text: string, start: number, stop: number): void {
    if (this.#recordDepth !== OUTSIDE) super.attribute(name, text, start, stop);
    else if (this.keepsAttribute(name)) {
      const value = detach(text.slice(start, stop));
      this.#held.push({ depth: this.depth, name: name.qname, value, location: this.writer.locate?.() });
    }
  }

  override close(): void {
    super.close();
    if (this.depth === this.#recordDepth) this.#endRecord();
    const held = this.#held;
    while (held.length > 0 && held[held.length - 1].depth > this.depth) held.pop();
  }

  override addText(text: string, start: number, stop: number): void {
    if (this.#recordDepth !== OUTSIDE) super.addText(text, start, stop);
  }

  override comment(value: string): void {
    if (this.#recordDepth !== OUTSIDE) super.comment(value);
  }

  override instruction(target: string, value: string): void {
    if (this.#recordDepth !== OUTSIDE) super.instruction(target, value);
  }

  protected override keepsSubtree(): boolean {
    return this.#recordDepth !== OUTSIDE && super.keepsSubtree();
  }

  protected override admits(verdict: Verdict): boolean {
    if (this.#recordDepth !== OUTSIDE) return super.admits(verdict);
    if (verdict.isRecord) this.#startRecord();
    return verdict.isRecord;
  }

  #startRecord(): void {
    const { writer } = this;
    const held = this.#held;
    let index = 0;
    for (let level = 0; level < this.depth; level++) {
      this.writeOpen(level);
      for (; index < held.length && held[index].depth === level + 1; index++) {
        const { name, value, location } = held[index];
        writer.addAttribute(writer.entryOf(name), name, value, 0, value.length);
        if (location) keepLocation(writer.tree, writer.next - RECORD, location);
      }
    }
    this.writtenDepth = this.depth;
    this.#recordDepth = this.depth;
  }

  #endRecord(): void {
    const { writer } = this;
    for (let level = this.depth; level >= 0; level--) writer.close();
    this.writtenDepth = 0;
    this.#recordDepth = OUTSIDE;
    this.#documents.push(new NodeItem(writer.tree, writer.lastRoot));
    if (writer.size < NODES_A_TREE && writer.tree.texts.length < TEXTS_A_TREE) {
      writer.startDocument();
      return;
    }
    this.writer = createWriter(writer.baseUri, Math.min(writer.size, NODES_A_TREE) + 128);
    this.writer.tree.doctype = writer.tree.doctype;
    this.writer.locate = writer.locate;
    this.packer = new TextPacker(this.writer);
  }
}

function createWriter(baseUri: string | undefined, capacity?: number): DocumentWriter {
  const writer = new DocumentWriter(baseUri, capacity);
  // The tree holds only a part of the document, but any run may have a record.
  writer.tree.checkUse = () => {};
  return writer;
}
