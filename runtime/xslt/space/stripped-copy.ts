import { isWhitespace } from "../../atomic/whitespace.js";
import {
  CONTENT,
  END,
  KIND_BITS,
  KIND_MASK,
  PARENT,
  RECORD,
  SOURCE,
  START,
  STOP,
  TAG,
} from "../../tree/native/layout.js";
import { NativeTree } from "../../tree/native/native-tree.js";
import { chainElement } from "../../tree/native/side-tables.js";
import { ELEMENT, NONE, TEXT } from "../../tree/tree.js";
import { ownSpaceSetting, type SpaceRule, stripsIn, XML_SPACE } from "./rules.js";

/** A native tree's records without those of stripped text. Names keep their codes, and the texts are shared. */
export class StrippedCopy {
  readonly tree: NativeTree;
  /** For each node from the root on, and one beyond: the handle of its copy, or else of the next node's. */
  readonly #places: Int32Array;

  constructor(
    private readonly source: NativeTree,
    private readonly root: number,
    rules: readonly SpaceRule[],
  ) {
    const end = Math.max(source.records[root + END], root + RECORD);
    this.#places = placesOfCopies(source, root, end, rules);
    this.tree = new NativeTree(new Int32Array(this.#placeOf(end)));
    this.#copyTables();
    this.#copyRecords(end);
  }

  /** `NONE` for a node that is stripped, or that lies under another root. */
  twinOf(node: number): number {
    const place = this.#placeOf(node);
    return place < this.#placeOf(node + RECORD) ? place : NONE;
  }

  #placeOf(node: number): number {
    return this.#places[(node - this.root) / RECORD];
  }

  #moved<T>(table: ReadonlyMap<number, T> | undefined): Map<number, T> | undefined {
    if (table === undefined) return undefined;
    const moved = new Map<number, T>();
    for (const [node, value] of table) moved.set(this.twinOf(node), value);
    moved.delete(NONE);
    return moved;
  }

  #copyTables(): void {
    const { source, tree, root } = this;
    for (const { code, name } of source.nameTable.byCode.slice(1)) {
      // A name that was only looked for needs no more than a place.
      tree.nameTable.entry(name?.namespace ?? "", name?.local ?? `#${code}`).name = name;
    }
    source.texts.forEach((text, index) => {
      tree.texts[index] = text;
    });
    tree.roots.push(0);
    tree.baseUris.push(source.baseUri(root));
    tree.aliases = this.#moved(source.aliases);
    tree.declarations = this.#moved(source.declarations);
    tree.doctype = source.doctype;
    tree.uri = source.uri;
    source.locations?.forEach((location, index) => {
      const twin = this.twinOf(index * RECORD);
      tree.locations ??= [];
      if (twin !== NONE) tree.locations[twin / RECORD] = location;
    });
  }

  #copyRecords(end: number): void {
    const { root, tree } = this;
    const places = this.#places;
    const from = this.source.records;
    const to = tree.records;
    const entries = tree.nameTable.byCode;
    let open: number = NONE;
    for (let node = root, index = 0; node < end; node += RECORD, index++) {
      const copy = places[index];
      if (copy === places[index + 1]) continue;
      while (open !== NONE && to[open + END] <= copy) open = to[open + PARENT];
      const tag = from[node + TAG];
      to[copy + TAG] = tag;
      to[copy + PARENT] = open;
      if (from[node + END] > 0) {
        to[copy + END] = places[((from[node + END] - root) / RECORD) | 0];
        to[copy + CONTENT] = copy + from[node + CONTENT] - node;
        if ((tag & KIND_MASK) === ELEMENT) chainElement(tree, copy, entries[tag >> KIND_BITS]);
        open = copy;
      } else {
        to[copy + SOURCE] = from[node + SOURCE];
        to[copy + START] = from[node + START];
        to[copy + STOP] = from[node + STOP];
      }
    }
  }
}

function placesOfCopies(tree: NativeTree, root: number, end: number, rules: readonly SpaceRule[]): Int32Array {
  const { records, texts, nameTable } = tree;
  const preserving = preservingElements(tree, root, end);
  const stripsByCode = nameTable.byCode.map(
    ({ name }) => name !== undefined && stripsIn(rules, name.namespace, name.local),
  );
  const places = new Int32Array((end - root) / RECORD + 1);
  let next = RECORD;
  let index = 1;
  for (let node = root + RECORD; node < end; node += RECORD) {
    places[index++] = next;
    const parent = records[node + PARENT];
    const isStripped =
      records[node + TAG] === TEXT &&
      isBlank(texts[~records[node + SOURCE]], records[node + START], records[node + STOP]) &&
      stripsByCode[records[parent + TAG] >> KIND_BITS] &&
      !preserving?.has(parent);
    if (!isStripped) next += RECORD;
  }
  places[index] = next;
  return places;
}

/** The elements under `xml:space="preserve"`; `undefined` where no node of the tree has that attribute. */
function preservingElements(tree: NativeTree, root: number, end: number): ReadonlySet<number> | undefined {
  if (tree.nameTable.entry(XML_SPACE.namespace, XML_SPACE.local).name === undefined) return undefined;
  const elements = new Set<number>();
  for (let node = root; node < end; node += RECORD) {
    if (tree.kind(node) === ELEMENT && (ownSpaceSetting(tree, node) ?? elements.has(tree.parent(node))))
      elements.add(node);
  }
  return elements;
}

function isBlank(text: string, start: number, stop: number): boolean {
  for (let index = start; index < stop; index++) {
    if (!isWhitespace(text.charCodeAt(index))) return false;
  }
  return true;
}
