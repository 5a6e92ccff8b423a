import { type Item, isNode } from "../../items/item.js";
import type { Sequence } from "../../items/sequence.js";
import { isDomNode } from "../../tree/dom/dom-node.js";
import { NativeTree } from "../../tree/native/native-tree.js";
import { NodeItem } from "../../tree/node-item.js";
import { NONE } from "../../tree/tree.js";
import { NodeMap } from "../node-map.js";
import { Opaque } from "../opaque.js";
import type { SpaceRule } from "./rules.js";
import { StrippedCopy } from "./stripped-copy.js";
import { StrippedDom } from "./stripped-dom.js";

/** Gives source trees without the white space that a stylesheet strips. The caller's own are never changed. */
class Stripper extends Opaque {
  readonly #copies = new NodeMap<StrippedCopy>();
  #dom: StrippedDom | undefined;

  constructor(private readonly rules: readonly SpaceRule[]) {
    super();
  }

  /** `undefined` for a node that is itself stripped. */
  strip(node: NodeItem): NodeItem | undefined {
    const { tree, handle } = node;
    if (isDomNode(handle)) {
      this.#dom ??= new StrippedDom(this.rules);
      return this.#dom.isStripped(handle) ? undefined : new NodeItem(this.#dom, handle);
    }
    if (!(tree instanceof NativeTree) || typeof handle !== "number") return node;
    const root = tree.root(handle);
    const copy = this.#copies.get(tree, root) ?? this.#copies.set(tree, root, new StrippedCopy(tree, root, this.rules));
    const twin = copy.twinOf(handle);
    return twin === NONE ? undefined : new NodeItem(copy.tree, twin);
  }
}

export function createStripper(rules: readonly SpaceRule[]): Stripper {
  return new Stripper(rules);
}

export function stripSpace(stripper: Stripper, items: Sequence): readonly Item[] {
  const kept: Item[] = [];
  for (const item of items) {
    const stripped = isNode(item) ? stripper.strip(item) : item;
    if (stripped !== undefined) kept.push(stripped);
  }
  return kept;
}
