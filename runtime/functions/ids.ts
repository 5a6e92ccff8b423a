import { collapseWhitespace, splitOnWhitespace } from "../atomic/whitespace.js";
import { isNCName } from "../atomic/xml-names.js";
import { fail } from "../errors/errors.js";
import type { DynamicContext, RunState } from "../run/context.js";
import { XML_NAMESPACE } from "../text/namespaces.js";
import { NodeItem } from "../tree/node-item.js";
import { documentOrder } from "../tree/order.js";
import { DOCUMENT, type Handle, NONE, type Tree } from "../tree/tree.js";

interface IdIndex {
  /** The first element with each ID. */
  readonly elements: Map<string, NodeItem>;
  /** The attributes that refer to each ID. */
  readonly references: Map<string, NodeItem[]>;
}

/** By the tree's id and the document's handle. Kept for one run, as a DOM may change before the next. */
const ID_INDEXES: RunState<Map<number, Map<Handle, IdIndex>>> = { create: () => new Map() };

/** `fn:id`, and `fn:element-with-id`, which differs only where a schema makes an element itself an ID. */
export function elementsWithId(context: DynamicContext, lists: readonly string[], node: NodeItem): readonly NodeItem[] {
  const { elements } = idIndexOf(context, node);
  return documentOrder(lists.flatMap(splitOnWhitespace).flatMap((id) => elements.get(id) ?? []));
}

export function referencesToId(context: DynamicContext, ids: readonly string[], node: NodeItem): readonly NodeItem[] {
  const { references } = idIndexOf(context, node);
  return documentOrder(ids.flatMap((id) => references.get(collapseWhitespace(id)) ?? []));
}

function idIndexOf(context: DynamicContext, { tree, handle }: NodeItem): IdIndex {
  const document = tree.root(handle);
  if (tree.kind(document) !== DOCUMENT)
    fail("FODC0001", "IDs can be looked up only in a tree whose root is a document");
  const indexes = context.state(ID_INDEXES);
  const indexesOfTree = indexes.get(tree.id) ?? new Map<Handle, IdIndex>();
  const index = indexesOfTree.get(document) ?? buildIdIndex(tree, document);
  indexes.set(tree.id, indexesOfTree.set(document, index));
  return index;
}

function buildIdIndex(tree: Tree, document: Handle): IdIndex {
  const index: IdIndex = { elements: new Map(), references: new Map() };
  for (let node = document; node !== NONE; node = tree.nextInSubtree(node, document)) {
    for (let attribute = tree.firstAttribute(node); attribute !== NONE; attribute = tree.nextAttribute(attribute)) {
      const isXmlId = tree.localName(attribute) === "id" && tree.namespaceUri(attribute) === XML_NAMESPACE;
      const type = isXmlId ? "ID" : tree.idType(attribute);
      if (type === "ID") addId(index, tree.stringValue(attribute), new NodeItem(tree, node));
      else if (type === "IDREFS") addReferences(index, tree.stringValue(attribute), new NodeItem(tree, attribute));
    }
  }
  return index;
}

function addId({ elements }: IdIndex, value: string, element: NodeItem): void {
  const id = collapseWhitespace(value);
  if (isNCName(id) && !elements.has(id)) elements.set(id, element);
}

function addReferences({ references }: IdIndex, list: string, attribute: NodeItem): void {
  for (const id of splitOnWhitespace(list).filter(isNCName)) {
    const attributes = references.get(id);
    if (attributes === undefined) references.set(id, [attribute]);
    else attributes.push(attribute);
  }
}
