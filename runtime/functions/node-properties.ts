import { XML_NAMESPACE } from "../text/namespaces.js";
import { resolveUriReference } from "../text/uri-reference.js";
import { NodeItem } from "../tree/node-item.js";
import {
  DOCUMENT,
  ELEMENT,
  type Handle,
  NAMESPACE,
  NONE,
  nameTest,
  PROCESSING_INSTRUCTION,
  type Tree,
} from "../tree/tree.js";

const XML_BASE = /* @__PURE__ */ nameTest(XML_NAMESPACE, "base");
const XML_LANG = /* @__PURE__ */ nameTest(XML_NAMESPACE, "lang");

export function rootOfNode(node: NodeItem | undefined): NodeItem | undefined {
  return node && new NodeItem(node.tree, node.tree.root(node.handle));
}

export function hasChildren(node: NodeItem | undefined): boolean {
  return node !== undefined && node.tree.firstChild(node.handle) !== NONE;
}

/** Only validation can make an element nilled. */
export function isNilled(node: NodeItem | undefined): boolean | undefined {
  return node?.tree.kind(node.handle) === ELEMENT ? false : undefined;
}

export function documentUriOfNode(node: NodeItem | undefined): string | undefined {
  return node?.tree.kind(node.handle) === DOCUMENT ? node.tree.documentUri(node.handle) : undefined;
}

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

export function hasLanguage(language: string | undefined, { tree, handle }: NodeItem): boolean {
  for (let ancestor = handle; ancestor !== NONE; ancestor = tree.parent(ancestor)) {
    const attribute = tree.attribute(ancestor, XML_LANG);
    if (attribute === NONE) continue;
    return `${tree.stringValue(attribute)}-`.toLowerCase().startsWith(`${language ?? ""}-`.toLowerCase());
  }
  return false;
}

/** Numbers for the handles that are objects. */
const objectNumbers = /* @__PURE__ */ new WeakMap<object, number>();
let objectCount = 0;

export function generateId(node: NodeItem | undefined): string {
  if (node === undefined) return "";
  const { tree, handle } = node;
  if (typeof handle === "number") return `t${tree.id}n${handle}`;
  if (!objectNumbers.has(handle)) objectNumbers.set(handle, ++objectCount);
  return `o${objectNumbers.get(handle)}`;
}
