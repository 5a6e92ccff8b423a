import { XML_NAMESPACE } from "../text/namespaces.js";
import { resolveUriReference } from "../text/uri-reference.js";
import type { NodeItem } from "./node-item.js";
import { ELEMENT, type Handle, NAMESPACE, NONE, nameTest, PROCESSING_INSTRUCTION, type Tree } from "./tree.js";

export const XML_BASE = /* @__PURE__ */ nameTest(XML_NAMESPACE, "base");

export function baseUriOfNode(node: NodeItem | undefined): string | undefined {
  if (node === undefined || node.tree.kind(node.handle) === NAMESPACE) return undefined;
  const { tree, handle } = node;
  const references: string[] = [];
  let entityUri: string | undefined;
  for (let ancestor = handle; ancestor !== NONE && entityUri === undefined; ancestor = tree.parent(ancestor)) {
    const attribute = tree.attribute(ancestor, XML_BASE);
    if (attribute !== NONE) references.push(tree.stringValue(attribute));
    entityUri = uriOfEntityAround(tree, ancestor);
  }
  return references.reduceRight<string | undefined>(
    (base, reference) => (base === undefined ? reference : resolveUriReference(reference, base)),
    entityUri ?? tree.baseUri(tree.root(handle)),
  );
}

/** For an element or a processing instruction at the top of an external entity, that entity's URI. */
function uriOfEntityAround(tree: Tree, node: Handle): string | undefined {
  const file = tree.location?.(node)?.file;
  const kind = tree.kind(node);
  if (file === undefined || (kind !== ELEMENT && kind !== PROCESSING_INSTRUCTION)) return undefined;
  const parent = tree.parent(node);
  return tree.kind(parent) === ELEMENT && tree.location?.(parent)?.file !== file ? file : undefined;
}
