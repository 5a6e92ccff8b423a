import { type NamespaceBindings, QName } from "../../atomic/qname.js";
import type { Location } from "../../errors/errors.js";
import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, NONE, PROCESSING_INSTRUCTION, TEXT } from "../tree.js";
import { CONTENT, END, KIND_BITS, PARENT, RECORD, SOURCE, START, STOP, TAG } from "./layout.js";
import type { NameEntry } from "./name-table.js";
import { NativeTree } from "./native-tree.js";
import { chainElement, keepLocation, keepNamespaces, keepPrefix, keepText } from "./side-tables.js";

/** Appends nodes to a native tree. Values are ranges of strings, which the tree keeps and does not copy. */
export class RecordWriter {
  readonly tree: NativeTree;
  /** The base URI of the roots that start from now on. */
  baseUri: string | undefined = undefined;
  /** The handle of the root that started last. */
  lastRoot: number = NONE;
  /** The handle that the next node gets. */
  next = 0;
  /** The innermost open element or document. */
  open: number = NONE;
  /** Tells where the next node was written, if that is to be kept. */
  locate: (() => Location | undefined) | undefined = undefined;

  /** By default there is room for as many nodes as V8 allocates without a separate buffer. */
  constructor(capacity = 3) {
    this.tree = new NativeTree(new Int32Array(capacity * RECORD));
  }

  /** How many nodes the tree holds. */
  get size(): number {
    return this.next / RECORD;
  }

  entryOf(name: QName): NameEntry {
    const entry = this.tree.nameTable.entry(name.namespace, name.local);
    entry.name ??= name;
    return entry;
  }

  startDocument(): void {
    this.#openContainer(DOCUMENT);
  }

  openElement(entry: NameEntry, name: QName, declared: NamespaceBindings): void {
    const node = this.#openContainer((entry.code << KIND_BITS) | ELEMENT);
    chainElement(this.tree, node, entry);
    keepPrefix(this.tree, node, entry, name);
    if (declared.length > 0) keepNamespaces(this.tree, node, declared);
  }

  /** Ends the innermost element or document. */
  close(): void {
    const { records } = this.tree;
    records[this.open + END] = this.next;
    this.open = records[this.open + PARENT];
  }

  addAttribute(entry: NameEntry, name: QName, text: string, start: number, stop: number): void {
    const node = this.#addLeaf((entry.code << KIND_BITS) | ATTRIBUTE, text, start, stop);
    keepPrefix(this.tree, node, entry, name);
    if (this.open !== NONE) this.tree.records[this.open + CONTENT] = this.next;
  }

  /** Empty text makes a node only as a root. */
  addText(text: string, start: number, stop: number): void {
    if (this.open !== NONE) {
      if (start === stop) return;
      const { records } = this.tree;
      const last = this.next - RECORD;
      if (records[last + TAG] === TEXT && records[last + PARENT] === this.open) {
        this.#extendText(last, text.substring(start, stop));
        return;
      }
    }
    this.#addLeaf(TEXT, text, start, stop);
  }

  comment(value: string): void {
    this.#addLeaf(COMMENT, value, 0, value.length);
  }

  instruction(target: string, value: string): void {
    const tag = (this.entryOf(new QName("", target)).code << KIND_BITS) | PROCESSING_INSTRUCTION;
    this.#addLeaf(tag, value, 0, value.length);
  }

  /** Gives back the room that is left over, if it is worth a copy. */
  trim(): void {
    const { tree, next } = this;
    if (tree.records.length > next * 1.4) tree.records = tree.records.slice(0, next);
  }

  /** Makes room for records up to the handle `end`. */
  reserve(end: number): void {
    const { tree } = this;
    if (end <= tree.records.length) return;
    const records = new Int32Array(Math.max(end, tree.records.length * 2, 32 * RECORD));
    records.set(tree.records);
    tree.records = records;
  }

  #addRecord(tag: number): number {
    const node = this.next;
    this.next = node + RECORD;
    if (this.next > this.tree.records.length) this.reserve(this.next);
    const { records } = this.tree;
    records[node + TAG] = tag;
    records[node + PARENT] = this.open;
    if (this.locate) keepLocation(this.tree, node, this.locate());
    if (this.open === NONE) {
      this.lastRoot = node;
      this.tree.roots.push(node);
      this.tree.baseUris.push(this.baseUri);
    }
    return node;
  }

  #openContainer(tag: number): number {
    const node = this.#addRecord(tag);
    this.tree.records[node + CONTENT] = this.next;
    this.open = node;
    return node;
  }

  #addLeaf(tag: number, text: string, start: number, stop: number): number {
    const node = this.#addRecord(tag);
    const { records } = this.tree;
    records[node + SOURCE] = ~keepText(this.tree, text, node);
    records[node + START] = start;
    records[node + STOP] = stop;
    return node;
  }

  #extendText(node: number, more: string): void {
    const { records, texts } = this.tree;
    const index = ~records[node + SOURCE];
    // The longer string can replace one that is all of this node's value: other ranges of it stay right.
    const isWhole = records[node + STOP] - records[node + START] === texts[index].length;
    const joined = (isWhole ? texts[index] : this.tree.stringValue(node)) + more;
    if (isWhole) texts[index] = joined;
    else records[node + SOURCE] = ~(texts.push(joined) - 1);
    records[node + START] = 0;
    records[node + STOP] = joined.length;
  }
}
