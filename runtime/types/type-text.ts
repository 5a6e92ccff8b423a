import type { NodeKind } from "../tree/tree.js";
import type { FunctionSignature, ItemType, NodeType, SequenceType } from "./sequence-type.js";

const KIND_TESTS = {
  1: "element",
  2: "attribute",
  3: "text",
  7: "processing-instruction",
  8: "comment",
  9: "document-node",
  13: "namespace-node",
} as const;

export function kindTestName(kind: NodeKind): string {
  return KIND_TESTS[kind];
}

/** The type in the syntax of a query. */
export function typeToString({ item, occurrence }: SequenceType): string {
  if (occurrence === "0") return "empty-sequence()";
  const text = itemTypeToString(item);
  const needsParentheses = occurrence !== "" && item.kind === "function" && item.signature !== undefined;
  return (needsParentheses ? `(${text})` : text) + occurrence;
}

export function itemTypeToString(type: ItemType): string {
  switch (type.kind) {
    case "item":
      return "item()";
    case "none":
      return "xs:error";
    case "atomic":
      return `xs:${type.name}`;
    case "node":
      return nodeTypeToString(type);
    case "function": {
      const assertion = type.updating === "required" ? '%updating("required") ' : "";
      return assertion + (type.signature === undefined ? "function(*)" : signatureToString(type.signature));
    }
    case "map": {
      const value = typeToString(type.value);
      return type.key === "anyAtomicType" && value === "item()*" ? "map(*)" : `map(xs:${type.key}, ${value})`;
    }
    case "array": {
      const member = typeToString(type.member);
      return `array(${member === "item()*" ? "*" : member})`;
    }
  }
}

function signatureToString({ parameters, result }: FunctionSignature): string {
  return `function(${parameters.map(typeToString).join(", ")}) as ${typeToString(result)}`;
}

function nodeTypeToString({ nodeKind, namespace, local, annotation, documentElement }: NodeType): string {
  if (nodeKind === undefined) return "node()";
  let content = documentElement === undefined ? "" : nodeTypeToString(documentElement);
  if (local !== undefined) content = namespace ? `Q{${namespace}}${local}` : local;
  if (annotation !== undefined) content = `${content || "*"}, xs:${annotation}`;
  return `${kindTestName(nodeKind)}(${content})`;
}
