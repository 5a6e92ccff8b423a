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

  /** With a `site`, each element that it goes into is copied to `out`, around what is written meanwhile. */
  constructor(
    private readonly tree: Tree,
    top: Handle,
    private readonly out: Output,
    private readonly site: ConstructorSite | undefined,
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
  open(): void {
    if (this.site !== undefined) startCopy(this.out, this.tree, this.node, true, this.site);
  }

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

  private close(): void {
    if (this.site !== undefined) this.out.endElement();
  }
}

export function startWalk(tree: Tree, top: Handle, out: Output, site?: ConstructorSite): Walk {
  return new Walk(tree, top, out, site);
}
