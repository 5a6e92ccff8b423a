import { fail } from "../errors/errors.js";
import type { NodeItem } from "../tree/node-item.js";
import { DOCUMENT } from "../tree/tree.js";
import { type Entity, unparsedEntity } from "../xml/doctype.js";

function entityIn(name: string, { tree, handle }: NodeItem, code: string): Entity | undefined {
  if (tree.kind(tree.root(handle)) !== DOCUMENT) fail(code, "only a tree whose root is a document has entities");
  return unparsedEntity(tree.doctype, name);
}

export function unparsedEntityUri(name: string, node: NodeItem): string {
  return entityIn(name, node, "XTDE1370")?.uri ?? "";
}

export function unparsedEntityPublicId(name: string, node: NodeItem): string {
  return entityIn(name, node, "XTDE1380")?.publicId ?? "";
}
