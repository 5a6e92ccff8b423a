import type { NamespaceBindings, QName } from "../../atomic/qname.js";
import { fail } from "../../errors/errors.js";
import { checkStringLength, mostItems } from "../../limits/limits.js";
import type { Receiver } from "../receiver.js";
import { replayContent } from "../replay.js";
import { ELEMENT, type Handle, NONE, TEXT, type Tree } from "../tree.js";
import { CONTENT, END, KIND_BITS, KIND_MASK, PARENT, RECORD, SOURCE, START, STOP, TAG } from "./layout.js";
import type { NameEntry } from "./name-table.js";
import { NativeTree } from "./native-tree.js";
import { RecordWriter } from "./record-writer.js";
import { chainElement, keepNamespaces, keepPrefix, keepText } from "./side-tables.js";

const FEWEST_PIECES_A_JOIN = 1 << 16;

/**
 * Builds native nodes from events. An event outside any element or document starts a root, of any kind, whose
 * handle is then `lastRoot`. A finished root can be read while later ones are added.
 */
export class TreeBuilder extends RecordWriter implements Receiver {
  /** The tree last copied from, and this tree's entries by that tree's codes. */
  #copiedTree: NativeTree | undefined = undefined;
  #copiedEntries: (NameEntry | undefined)[] = [];
  #piecesUntilJoin = FEWEST_PIECES_A_JOIN;

  /** A constructed tree is bounded as a stored sequence is. Checked only when the tree grows. */
  override reserve(end: number): void {
    const sequenceLength = mostItems();
    if (end > this.tree.records.length && (end - this.lastRoot) / RECORD > sequenceLength) {
      fail("XPDY0130", `a constructed tree exceeds ${sequenceLength} nodes (limits.sequenceLength)`);
    }
    super.reserve(end);
  }

  endDocument(): void {
    this.close();
  }

  startElement(name: QName, declared: NamespaceBindings): void {
    this.openElement(this.entryOf(name), name, declared);
  }

  markAnyType(element: number = this.open): void {
    this.tree.anyTypeElements ??= new Set();
    this.tree.anyTypeElements.add(element);
  }

  endElement(): void {
    this.close();
  }

  attribute(name: QName, value: string): void {
    this.addAttribute(this.entryOf(name), name, value, 0, value.length);
  }

  text(value: string): void {
    this.addText(value, 0, value.length);
    if (--this.#piecesUntilJoin === 0) this.#joinPieces();
  }

  /** A text node that grows by many pieces keeps an object for each, until reading a character joins them. */
  #joinPieces(): void {
    const last = this.next - RECORD;
    const text = this.tree.kind(last) === TEXT ? this.tree.stringValue(last) : "";
    checkStringLength(text.length);
    text.charCodeAt(0);
    this.#piecesUntilJoin = Math.max(FEWEST_PIECES_A_JOIN, text.length >> 6);
  }

  processingInstruction(target: string, value: string): void {
    this.instruction(target, value);
  }

  copyAttribute(name: QName, tree: Tree, node: Handle): void {
    if (tree instanceof NativeTree && typeof node === "number") {
      const { records, texts } = tree;
      const source = texts[~records[node + SOURCE]];
      this.addAttribute(this.entryOf(name), name, source, records[node + START], records[node + STOP]);
    } else this.attribute(name, tree.stringValue(node));
  }

  copyText(tree: Tree, node: Handle): void {
    if (tree instanceof NativeTree && typeof node === "number") {
      const { records, texts } = tree;
      this.addText(texts[~records[node + SOURCE]], records[node + START], records[node + STOP]);
    } else this.text(tree.stringValue(node));
  }

  copyContent(tree: Tree, node: Handle): void {
    if (tree instanceof NativeTree && typeof node === "number") this.#copyRecords(tree, node);
    else replayContent(tree, node, this);
  }

  #copyRecords(source: NativeTree, top: number): void {
    if (source.anyTypeElements !== undefined) this.copyAnnotations(source, top);
    const end = source.records[top + END];
    const content = source.records[top + CONTENT];
    let start = top + RECORD;
    if (start >= end) return;
    if (start < content) this.tree.records[this.open + CONTENT] = this.next + content - start;
    else if (source.records[start + TAG] === TEXT) {
      // It may have to join the text before it.
      this.copyText(source, start);
      start += RECORD;
    }
    if (source !== this.#copiedTree) {
      this.#copiedTree = source;
      this.#copiedEntries = [];
    }
    this.#copyRange(source, top, start, end);
  }

  /** Only a constructor under `construction strip` drops them, and the element that it makes is xs:untyped. */
  private copyAnnotations(source: NativeTree, top: number): void {
    const parent = this.tree.parent(this.open);
    if (parent !== NONE && this.tree.kind(parent) === ELEMENT && !this.tree.isAnyType(parent)) return;
    for (let node = top; node < source.records[top + END]; node += RECORD) {
      if (source.isAnyType(node)) this.markAnyType(node - top + this.open);
    }
  }

  /** Copies the records from `start` up to `end`, all inside `top`, into the open node. */
  #copyRange(source: NativeTree, top: number, start: number, end: number): void {
    const shift = this.next - start;
    this.reserve(end + shift);
    this.next = end + shift;
    const from = source.records;
    const to = this.tree.records;
    let lastSource = 0;
    let lastCopiedSource = 0;
    for (let node = start; node < end; node += RECORD) {
      const copy = node + shift;
      const parent = from[node + PARENT];
      to[copy + PARENT] = parent === top ? this.open : parent + shift;
      to[copy + TAG] = this.#copyTag(source, node, copy);
      if (from[node + END] > 0) {
        to[copy + END] = from[node + END] + shift;
        to[copy + CONTENT] = from[node + CONTENT] + shift;
        const declared = source.declarations?.get(node);
        if (declared !== undefined) keepNamespaces(this.tree, copy, declared);
        continue;
      }
      if (from[node + SOURCE] !== lastSource) {
        lastSource = from[node + SOURCE];
        lastCopiedSource = ~keepText(this.tree, source.texts[~lastSource], copy);
      }
      to[copy + SOURCE] = lastCopiedSource;
      to[copy + START] = from[node + START];
      to[copy + STOP] = from[node + STOP];
    }
  }

  /** The copy's tag in this tree's codes. */
  #copyTag(source: NativeTree, node: number, copy: number): number {
    const tag = source.records[node + TAG];
    const name = tag > KIND_MASK ? source.name(node) : undefined;
    if (name === undefined) return tag;
    const entry = this.#copiedEntries[tag >> KIND_BITS] ?? this.entryOf(name);
    this.#copiedEntries[tag >> KIND_BITS] = entry;
    keepPrefix(this.tree, copy, entry, name);
    const kind = tag & KIND_MASK;
    if (kind === ELEMENT) chainElement(this.tree, copy, entry);
    return (entry.code << KIND_BITS) | kind;
  }
}
