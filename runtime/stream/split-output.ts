import type { QName } from "../atomic/qname.js";
import type { Item } from "../items/item.js";
import type { ConstructorSite, Output } from "../output/output.js";
import type { Handle, Tree } from "../tree/tree.js";

/** Passes events on until a marking item comes, and holds back the rest, so that others can be written in between. */
export class SplitOutput implements Output {
  readonly done = false;
  private held: (() => void)[] | undefined = undefined;

  constructor(
    private readonly out: Output,
    private readonly mark: Item,
  ) {}

  /** Writes what came after the mark. */
  resume(): void {
    for (const event of this.held ?? []) event();
  }

  item(item: Item): void {
    if (item === this.mark) this.held = [];
    else this.send(() => this.out.item(item));
  }

  node(tree: Tree, handle: Handle): void {
    this.send(() => this.out.node(tree, handle));
  }

  startDocument(site?: ConstructorSite): void {
    this.send(() => this.out.startDocument(site));
  }

  endDocument(): void {
    this.send(() => this.out.endDocument());
  }

  startElement(name: QName, site?: ConstructorSite): void {
    this.send(() => this.out.startElement(name, site));
  }

  endElement(): void {
    this.send(() => this.out.endElement());
  }

  attribute(name: QName, value: string): void {
    this.send(() => this.out.attribute(name, value));
  }

  namespace(prefix: string, uri: string): void {
    this.send(() => this.out.namespace(prefix, uri));
  }

  text(value: string): void {
    this.send(() => this.out.text(value));
  }

  comment(value: string): void {
    this.send(() => this.out.comment(value));
  }

  processingInstruction(target: string, value: string): void {
    this.send(() => this.out.processingInstruction(target, value));
  }

  endAtomicRun(): void {
    this.send(() => this.out.endAtomicRun());
  }

  private send(event: () => void): void {
    if (this.held === undefined) event();
    else this.held.push(event);
  }
}
