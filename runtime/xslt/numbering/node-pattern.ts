import type { FunctionItem } from "../../items/item.js";
import { firstItem } from "../../items/sequence.js";
import { NodeItem } from "../../tree/node-item.js";
import { ELEMENT, type Handle, type NameTest, nameTest, type Tree } from "../../tree/tree.js";
import { Opaque } from "../opaque.js";

export type ElementName = readonly [namespace: string, local: string];

type Test = (tree: Tree, node: Handle) => boolean;

/** A pattern of `xsl:number`. Most are only the names of elements, and then no function is called. */
export class NodePattern extends Opaque {
  constructor(
    /** If there are any, only elements of these names match. */
    private readonly names: readonly NameTest[],
    private readonly test: Test | undefined,
  ) {
    super();
  }

  get isCheap(): boolean {
    return this.test === undefined;
  }

  matches(tree: Tree, node: Handle): boolean {
    const { names, test } = this;
    if (names.length > 0 && tree.kind(node) !== ELEMENT) return false;
    let isNamed = names.length === 0;
    for (let index = 0; index < names.length && !isNamed; index++) isNamed = tree.hasName(node, names[index]);
    return isNamed && (test === undefined || test(tree, node));
  }
}

/** `rest` says whether a node matches, where its name alone does not. */
export function createNodePattern(names: readonly ElementName[], rest: FunctionItem | undefined): NodePattern {
  return new NodePattern(
    names.map(([namespace, local]) => nameTest(namespace, local)),
    rest && ((tree, node) => firstItem(rest.invoke([new NodeItem(tree, node)])) === true),
  );
}

/** The nodes of the same kind and name as this one. */
export function patternLike(tree: Tree, node: Handle): NodePattern {
  const [kind, namespace, local] = [tree.kind(node), tree.namespaceUri(node), tree.localName(node)];
  if (kind === ELEMENT) return createNodePattern([[namespace, local]], undefined);
  const isAlike: Test = (other, candidate) =>
    other.kind(candidate) === kind &&
    other.localName(candidate) === local &&
    other.namespaceUri(candidate) === namespace;
  return new NodePattern([], isAlike);
}
