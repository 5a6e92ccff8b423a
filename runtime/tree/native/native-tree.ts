import { parseDouble } from "../../atomic/floating.js";
import { readPlainNumber } from "../../atomic/plain-number.js";
import type { NamespaceBindings, QName } from "../../atomic/qname.js";
import { NO_BINDINGS } from "../../atomic/qname.js";
import type { Location } from "../../errors/errors.js";
import type { Doctype } from "../../xml/doctype.js";
import { latestRead } from "../latest-read.js";
import { LONG_SCAN, type LongScans, scanOnce } from "../long-scans.js";
import { newTreeId } from "../node-item.js";
import { ATTRIBUTE, ELEMENT, type NameTest, NONE, type NodeKind, type RangeReader, TEXT, type Tree } from "../tree.js";
import { CONTENT, END, KIND_BITS, KIND_MASK, NEXT_NAMED, PARENT, RECORD, SOURCE, START, STOP, TAG } from "./layout.js";
import { NameTable } from "./name-table.js";
import { firstNamedAfter, indexAbove } from "./search.js";
import { XmlNode } from "./xml-node.js";

/** Up to this many nodes, scanning a subtree is quicker than searching the elements of a name. */
const SHORT_SUBTREE = 24;

/** Each kind at its own index, which gives the bits of a tag their type. */
const KINDS: readonly NodeKind[] = [1, 1, 2, 3, 3, 3, 3, 7, 8, 9];

/** Nodes as records in one typed array (see layout.ts). Only a `TreeBuilder` writes to it. */
export class NativeTree implements Tree<number> {
  readonly id = newTreeId();
  readonly nameTable = new NameTable();
  /** What values are ranges of: pieces of the source text, and strings of their own. */
  readonly texts: string[] = [""];
  readonly roots: number[] = [];
  /** In the order of `roots`. */
  readonly baseUris: (string | undefined)[] = [];
  /** The names whose prefix differs from the one in the name table. */
  aliases: Map<number, QName> | undefined = undefined;
  declarations: Map<number, NamespaceBindings> | undefined = undefined;
  doctype: Doctype | undefined = undefined;
  /** By a node's number, which is its handle over `RECORD`. */
  locations: Location[] | undefined = undefined;
  checkUse: Tree<number>["checkUse"] = undefined;
  anyTypeElements: Set<number> | undefined = undefined;
  uri: string | undefined = undefined;
  #hosts: Map<number, XmlNode> | undefined;
  #longScans: LongScans<number> | undefined;

  constructor(public records: Int32Array) {}

  get isNamespaceFree(): boolean {
    return !this.declarations;
  }

  kind(node: number): NodeKind {
    return KINDS[this.records[node + TAG] & KIND_MASK];
  }

  hasName(node: number, name: NameTest): boolean {
    const kind = this.records[node + TAG] ^ this.#nameBits(name);
    return kind === ELEMENT || kind === ATTRIBUTE;
  }

  typeCode(node: number): number {
    return this.records[node + TAG];
  }

  name(node: number): QName | undefined {
    return this.aliases?.get(node) ?? this.nameTable.byCode[this.records[node + TAG] >> KIND_BITS].name;
  }

  localName(node: number): string {
    return this.name(node)?.local ?? "";
  }

  namespaceUri(node: number): string {
    return this.name(node)?.namespace ?? "";
  }

  stringValue(node: number): string {
    latestRead.tree = this;
    latestRead.node = node;
    const leaf = this.#valueLeaf(node);
    return leaf === NONE ? this.#joinedText(node) : this.#leafValue(leaf);
  }

  doubleValue(node: number): number {
    const leaf = this.#valueLeaf(node);
    if (leaf !== NONE) {
      const { records } = this;
      const value = readPlainNumber(this.texts[~records[leaf + SOURCE]], records[leaf + START], records[leaf + STOP]);
      if (!Number.isNaN(value)) return value;
    }
    return parseDouble(this.stringValue(node));
  }

  hasValue(node: number, text: string): boolean {
    const leaf = this.#valueLeaf(node);
    if (leaf === NONE) return this.#joinedText(node) === text;
    const { records } = this;
    const start = records[leaf + START];
    if (records[leaf + STOP] - start !== text.length) return false;
    const source = this.texts[~records[leaf + SOURCE]];
    // Identifiers and codes tend to differ at their ends.
    for (let index = text.length - 1; index >= 0; index--) {
      if (source.charCodeAt(start + index) !== text.charCodeAt(index)) return false;
    }
    return true;
  }

  readValue<T, State>(node: number, read: RangeReader<T, State>, state: State): T {
    const leaf = this.#valueLeaf(node);
    const { records } = this;
    if (leaf !== NONE)
      return read(this.texts[~records[leaf + SOURCE]], records[leaf + START], records[leaf + STOP], state);
    const text = this.#joinedText(node);
    return read(text, 0, text.length, state);
  }

  root(node: number): number {
    return node < this.records[END] ? 0 : this.roots[indexAbove(this.roots, node) - 1];
  }

  parent(node: number): number {
    return this.records[node + PARENT];
  }

  firstChild(node: number): number {
    const child = this.records[node + CONTENT];
    return child < this.records[node + END] ? child : NONE;
  }

  nextSibling(node: number): number {
    const { records } = this;
    const parent = records[node + PARENT];
    if (parent === NONE || node < records[parent + CONTENT]) return NONE;
    const next = after(records, node);
    return next < records[parent + END] ? next : NONE;
  }

  previousSibling(node: number): number {
    const { records } = this;
    const parent = records[node + PARENT];
    if (parent === NONE || node <= records[parent + CONTENT]) return NONE;
    let previous = node - RECORD;
    while (records[previous + PARENT] !== parent) previous = records[previous + PARENT];
    return previous;
  }

  firstAttribute(node: number): number {
    const { records } = this;
    return records[node + END] > 0 && node + RECORD < records[node + CONTENT] ? node + RECORD : NONE;
  }

  nextAttribute(attribute: number): number {
    const parent = this.records[attribute + PARENT];
    return parent !== NONE && attribute + RECORD < this.records[parent + CONTENT] ? attribute + RECORD : NONE;
  }

  nextInSubtree(node: number, top: number): number {
    const { records } = this;
    const next = records[node + END] > 0 ? records[node + CONTENT] : node + RECORD;
    return next < records[top + END] ? next : NONE;
  }

  attribute(node: number, name: NameTest): number {
    const { records } = this;
    if (records[node + END] < 0) return NONE;
    return scan(records, node + RECORD, records[node + CONTENT], this.#nameBits(name) | ATTRIBUTE);
  }

  firstElement(node: number, name: NameTest): number {
    const { records } = this;
    const tag = this.#nameBits(name) | ELEMENT;
    const end = records[node + END];
    // In a loop in document order, the wanted element is mostly the next of its name after the latest one found.
    if (name.latest >= 0 && name.latest < node) {
      const next = records[name.latest + NEXT_NAMED];
      if (next === 0 || next >= end) return NONE;
      if (records[next + PARENT] === node) {
        name.latest = next;
        return next;
      }
    }
    return this.#scanSiblings(records[node + CONTENT], end, tag, name);
  }

  nextElement(node: number, name: NameTest): number {
    const { records } = this;
    const parent = records[node + PARENT];
    if (parent === NONE) return NONE;
    const tag = this.#nameBits(name) | ELEMENT;
    const end = records[parent + END];
    if (records[node + TAG] === tag) {
      const next = records[node + NEXT_NAMED];
      if (next === 0 || next >= end) return NONE;
      if (records[next + PARENT] === parent) {
        name.latest = next;
        return next;
      }
    } else if (node < records[parent + CONTENT]) return NONE;
    return this.#scanSiblings(after(records, node), end, tag, name);
  }

  firstDescendant(top: number, name: NameTest): number {
    const { records } = this;
    const bits = this.#nameBits(name);
    const end = records[top + END];
    if (end - top <= SHORT_SUBTREE * RECORD) return scan(records, top + RECORD, end, bits | ELEMENT);
    const first = firstNamedAfter(records, this.nameTable.byCode[bits >> KIND_BITS], top);
    return first < end ? first : NONE;
  }

  nextDescendant(node: number, top: number): number {
    const next = this.records[node + NEXT_NAMED];
    return next !== 0 && next < this.records[top + END] ? next : NONE;
  }

  contains(top: number, node: number): boolean {
    return top < node && node < this.records[top + END];
  }

  compare(left: number, right: number): number {
    return left - right;
  }

  declaredNamespaces(node: number): NamespaceBindings {
    return this.declarations?.get(node) ?? NO_BINDINGS;
  }

  baseUri(root: number): string | undefined {
    return this.baseUris[indexAbove(this.roots, root) - 1];
  }

  documentUri(): string | undefined {
    return this.uri;
  }

  idType(attribute: number): "ID" | "IDREFS" | undefined {
    // A tree that has a DTD has no attribute without an element.
    const type = this.doctype?.attributeTypes.get(`${this.name(this.parent(attribute))} ${this.name(attribute)}`);
    if (type === "ID") return type;
    return type?.startsWith("IDREF") ? "IDREFS" : undefined;
  }

  location(node: number): Location | undefined {
    return this.locations?.[node / RECORD];
  }

  isAnyType(element: number): boolean {
    return this.anyTypeElements?.has(element) ?? false;
  }

  toHost(node: number): XmlNode {
    this.#hosts ??= new Map();
    let host = this.#hosts.get(node);
    if (!host) {
      host = new XmlNode(this, node);
      this.#hosts.set(node, host);
    }
    return host;
  }

  /** The name's part of a tag. */
  #scanSiblings(start: number, end: number, tag: number, name: NameTest): number {
    let node = seekSibling(this.records, start, end, tag, LONG_SCAN);
    if (node < end && this.records[node + TAG] !== tag) node = this.#scanFar(node, end, tag, name);
    if (node >= end) return NONE;
    name.latest = node;
    return node;
  }

  #scanFar(from: number, end: number, tag: number, name: NameTest): number {
    this.#longScans ??= new Map();
    return scanOnce(this.#longScans, name, from, () => seekSibling(this.records, from, end, tag, -1));
  }

  #nameBits(name: NameTest): number {
    return name.tableId === this.id ? name.code : this.#resolve(name);
  }

  #resolve(name: NameTest): number {
    name.tableId = this.id;
    name.latest = NONE;
    name.code = this.nameTable.entry(name.namespace, name.local).code << KIND_BITS;
    return name.code;
  }

  /** The one record that holds the node's whole string value, if there is one: itself, or an only text child. */
  #valueLeaf(node: number): number {
    const { records } = this;
    const end = records[node + END];
    if (end < 0) return node;
    const child = records[node + CONTENT];
    return child + RECORD === end && records[child + TAG] === TEXT ? child : NONE;
  }

  #leafValue(leaf: number): string {
    const { records } = this;
    return this.texts[~records[leaf + SOURCE]].substring(records[leaf + START], records[leaf + STOP]);
  }

  #joinedText(container: number): string {
    const { records } = this;
    const end = records[container + END];
    let text = "";
    for (let node = records[container + CONTENT]; node < end; node += RECORD) {
      if (records[node + TAG] === TEXT) text += this.#leafValue(node);
    }
    return text;
  }
}

/** The handle after a node and all that is inside it. */
const after = (records: Int32Array, node: number): number => {
  const end = records[node + END];
  return end < 0 ? node + RECORD : end;
};

const scan = (records: Int32Array, start: number, end: number, tag: number): number => {
  for (let node = start; node < end; node += RECORD) {
    if (records[node + TAG] === tag) return node;
  }
  return NONE;
};

/** The first sibling from `start` that has the tag; else `end`, or the one that `most` steps reach. */
function seekSibling(records: Int32Array, start: number, end: number, tag: number, most: number): number {
  let node = start;
  for (let steps = 0; steps !== most && node < end && records[node + TAG] !== tag; steps++) node = after(records, node);
  return node;
}
