import type { QName } from "../atomic/qname.js";
import type { Item } from "../items/item.js";
import { append } from "../items/sequence.js";
import type { DynamicContext, RunState } from "../run/context.js";
import { parentlessNamespaceNode } from "../tree/namespace-nodes.js";
import { TreeBuilder } from "../tree/native/tree-builder.js";
import { NodeItem } from "../tree/node-item.js";
import type { Handle, Tree } from "../tree/tree.js";
import type { Doctype } from "../xml/doctype.js";
import { ContentWriter } from "./content-writer.js";
import { attributeValue, commentValue, instructionValue, namespaceValue } from "./node-values.js";
import type { ConstructorSite, Output } from "./output.js";

type TreeWriter = ContentWriter<TreeBuilder>;

/** Small nodes share a tree up to this size. Then a new one starts, so that those no longer in use can be freed. */
const SHARED_TREE_SIZE = 4096;

/** The writers of a run that have no root open. Constructors nest, so several may be in use at once. */
const IDLE_WRITERS: RunState<TreeWriter[]> = { create: () => [] };

/** Collects items, and builds each outermost constructed node as the root of a tree. */
export class NodeOutput implements Output {
  readonly items: Item[] = [];
  done = false;
  /** Set while a root is open. After an error it is dropped, with its unfinished root. */
  private writer: TreeWriter | undefined = undefined;
  private idleWriters: TreeWriter[] | undefined = undefined;

  constructor(
    private readonly context: DynamicContext,
    private readonly limit: number = Infinity,
  ) {}

  get keepsIdentity(): boolean {
    return this.writer === undefined;
  }

  item(item: Item): void {
    if (this.writer === undefined) this.collect(item);
    else this.writer.item(item);
  }

  node(tree: Tree, handle: Handle): void {
    if (this.writer === undefined) this.collect(new NodeItem(tree, handle));
    else this.writer.node(tree, handle);
  }

  startDocument(site?: ConstructorSite): void {
    (this.writer ?? this.startRoot(site?.baseUri, site?.doctype)).startDocument(site);
  }

  endDocument(): void {
    this.writer?.endDocument();
    if (this.writer?.isOutsideConstructors) this.endRoot(this.writer);
  }

  startElement(name: QName, site?: ConstructorSite): void {
    (this.writer ?? this.startRoot(site?.baseUri)).startElement(name, site);
  }

  endElement(): void {
    this.writer?.endElement();
    if (this.writer?.isOutsideConstructors) this.endRoot(this.writer);
  }

  attribute(name: QName, value: string): void {
    if (this.writer !== undefined) this.writer.attribute(name, value);
    else this.leafRoot((builder) => builder.attribute(name, attributeValue(name, value)));
  }

  namespace(prefix: string, uri: string): void {
    if (this.writer !== undefined) this.writer.namespace(prefix, uri);
    else this.collect(parentlessNamespaceNode(prefix, namespaceValue(prefix, uri)));
  }

  text(value: string): void {
    if (this.writer !== undefined) this.writer.text(value);
    else this.leafRoot((builder) => builder.text(value));
  }

  comment(value: string): void {
    if (this.writer !== undefined) this.writer.comment(value);
    else this.leafRoot((builder) => builder.comment(commentValue(value)));
  }

  processingInstruction(target: string, value: string): void {
    if (this.writer !== undefined) this.writer.processingInstruction(target, value);
    else this.leafRoot((builder) => builder.processingInstruction(target, instructionValue(target, value)));
  }

  endAtomicRun(): void {
    this.writer?.endAtomicRun();
  }

  private collect(item: Item): void {
    append(this.items, item);
    this.done = this.items.length >= this.limit;
  }

  private leafRoot(build: (builder: TreeBuilder) => void): void {
    const writer = this.startRoot(undefined);
    build(writer.receiver);
    this.endRoot(writer);
  }

  private startRoot(baseUri: string | undefined, doctype?: Doctype): TreeWriter {
    this.idleWriters ??= this.context.state(IDLE_WRITERS);
    // A DTD speaks of a whole tree, so a root that has one shares its tree with no other.
    const writer = (doctype === undefined ? this.idleWriters.pop() : undefined) ?? new ContentWriter(new TreeBuilder());
    writer.receiver.tree.doctype = doctype;
    writer.receiver.baseUri = baseUri;
    this.writer = writer;
    return writer;
  }

  private endRoot(writer: TreeWriter): void {
    const builder = writer.receiver;
    this.writer = undefined;
    if (builder.size < SHARED_TREE_SIZE && builder.tree.doctype === undefined) this.idleWriters?.push(writer);
    this.collect(new NodeItem(builder.tree, builder.lastRoot));
  }
}
