import {
  COMMENT,
  DOCUMENT,
  NAMESPACE,
  type NodeKind,
  PROCESSING_INSTRUCTION,
  TEXT,
} from "../../../runtime/tree/tree.js";
import type { Expression } from "../expression.js";
import { atomizedType } from "../lattice/atomized.js";
import { isNonEmpty } from "../lattice/predicates.js";
import { exactType, nodeType, STRING_TYPE } from "../lattice/types.js";
import type { ComputedName, JoinedText, LeafConstructor } from "../shapes/constructors.js";
import type { StaticType } from "../static-type.js";

export function namedNodeType(nodeKind: NodeKind, name: Expression): StaticType {
  const value = name.kind === "Literal" ? name.values[0] : undefined;
  if (typeof value !== "object" || value.kind !== "qname") return nodeType(nodeKind);
  return { item: { kind: "node", nodeKind, namespace: value.namespace, local: value.local }, occurrence: "" };
}

export function leafType({ nodeKind, value }: LeafConstructor): StaticType {
  switch (nodeKind) {
    case "text":
      return nodeType(TEXT, isNonEmpty(value.type) ? "" : "?");
    case "comment":
      return nodeType(COMMENT);
    case "processing-instruction":
      return nodeType(PROCESSING_INSTRUCTION);
    case "namespace":
      return nodeType(NAMESPACE);
  }
}

export function computedNameType({ nodeKind }: ComputedName): StaticType {
  return nodeKind === "element" || nodeKind === "attribute" ? exactType("QName") : STRING_TYPE;
}

export function joinedTextType({ parts, whenEmpty }: JoinedText): StaticType {
  const isPresent = whenEmpty === "string" || parts.some((part) => isNonEmpty(atomizedType(part.type)));
  return isPresent ? STRING_TYPE : exactType("string", "?");
}

/** A shallow copy of a document may get other children. */
export function copyType({ item }: StaticType): StaticType {
  if (item.kind !== "node") return { item: { kind: "node" }, occurrence: "" };
  const { nodeKind, namespace, local } = item;
  return nodeKind === DOCUMENT
    ? nodeType(DOCUMENT)
    : { item: { kind: "node", nodeKind, namespace, local }, occurrence: "" };
}
