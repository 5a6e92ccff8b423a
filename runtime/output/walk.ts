import { type Handle, NONE, type Tree } from "../tree/tree.js";
import { startCopy } from "./copy.js";
import type { ConstructorSite, Output } from "./output.js";

/** Goes through the descendants of a node in document order, into those elements that it is told to. It uses no stack. */
export class Walk {
  /** `NONE` at the end. */
  node: Handle;
  /** Among the node's siblings. */
  position = 1;
  /** 0 until it is asked for. */
  private siblings = 0;
  /** Those two numbers for each element that it is in. */
  private outer: number[] | undefined = undefined;

  constructor(
    protected readonly tree: Tree,
    top: Handle,
  ) {
    this.node = tree.firstChild(top);
  }

  size(): number {
    if (this.siblings === 0) {
      this.siblings = this.position - 1;
      for (let next = this.node; next !== NONE; next = this.tree.nextSibling(next)) this.siblings++;
    }
    return this.siblings;
  }

  /** Begins the element at hand. `down` follows, once its attributes are dealt with. */
  open(): void {}

  down(): void {
    const child = this.tree.firstChild(this.node);
    if (child === NONE) {
      this.close();
      this.next();
      return;
    }
    this.outer ??= [];
    this.outer.push(this.position, this.siblings);
    this.node = child;
    this.position = 1;
    this.siblings = 0;
  }

  /** Goes past the node at hand, and out of each element that ends there. */
  next(): void {
    const { tree, outer } = this;
    let next = tree.nextSibling(this.node);
    while (next === NONE && outer !== undefined && outer.length > 0) {
      this.siblings = outer.pop() ?? 0;
      this.position = outer.pop() ?? 0;
      this.node = tree.parent(this.node);
      this.close();
      next = tree.nextSibling(this.node);
    }
    this.node = next;
    this.position++;
  }

  protected close(): void {}
}

/** Copies each element that it goes into, around what is written meanwhile. */
class CopyingWalk extends Walk {
  constructor(
    tree: Tree,
    top: Handle,
    private readonly out: Output,
    private readonly site: ConstructorSite,
  ) {
    super(tree, top);
  }

  override open(): void {
    startCopy(this.out, this.tree, this.node, true, this.site);
  }

  protected override close(): void {
    this.out.endElement();
  }
}

export function startWalk(tree: Tree, top: Handle): Walk {
  return new Walk(tree, top);
}

export function startCopyingWalk(tree: Tree, top: Handle, out: Output, site: ConstructorSite): Walk {
  return new CopyingWalk(tree, top, out, site);
}
