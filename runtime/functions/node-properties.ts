import { XML_NAMESPACE } from "../text/namespaces.js";
import { NodeItem } from "../tree/node-item.js";
import { DOCUMENT, ELEMENT, NONE, nameTest } from "../tree/tree.js";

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

export function hasLanguage(language: string | undefined, { tree, handle }: NodeItem): boolean {
  for (let ancestor = handle; ancestor !== NONE; ancestor = tree.parent(ancestor)) {
    const attribute = tree.attribute(ancestor, XML_LANG);
    if (attribute === NONE) continue;
    const [own, wanted] = [tree.stringValue(attribute).toLowerCase(), (language ?? "").toLowerCase()];
    return own.startsWith(wanted) && (own.length === wanted.length || own[wanted.length] === "-");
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
