import { type AtomicTypeName, isAtomicTypeName } from "../../runtime/atomic/type-names.js";
import { collapseWhitespace } from "../../runtime/atomic/whitespace.js";
import { isNCName } from "../../runtime/atomic/xml-names.js";
import { SCHEMA_NAMESPACE } from "../../runtime/text/namespaces.js";
import {
  ATTRIBUTE,
  COMMENT,
  DOCUMENT,
  ELEMENT,
  NAMESPACE,
  PROCESSING_INSTRUCTION,
  TEXT,
} from "../../runtime/tree/tree.js";
import {
  ANY_SEQUENCE,
  type FunctionType,
  type ItemType,
  type NodeType,
  type SequenceType,
} from "../../runtime/types/sequence-type.js";
import type { ListTypeName } from "../expression/shapes/conversions.js";
import { staticError } from "../source/static-error.js";
import type { ItemTypeSyntax, KindTest, Name, SequenceTypeSyntax } from "../syntax/tree/types.js";
import { resolveUpdatingAssertion, resolveVisibilities } from "./annotations.js";
import { type Namespaces, nameToString } from "./namespaces.js";

const EMPTY_SEQUENCE: SequenceType = { item: { kind: "none" }, occurrence: "0" };
const LEAF_KINDS = { text: TEXT, comment: COMMENT, "namespace-node": NAMESPACE } as const;

/** The built-in list types, with the type of their items. */
export const LIST_ITEM_TYPES = { NMTOKENS: "NMTOKEN", IDREFS: "IDREF", ENTITIES: "ENTITY" } as const;

export function isListType(local: string): local is ListTypeName {
  return Object.hasOwn(LIST_ITEM_TYPES, local);
}

export function atomicType(name: AtomicTypeName, occurrence: SequenceType["occurrence"] = ""): SequenceType {
  return { item: { kind: "atomic", name }, occurrence };
}

/** Where no type is declared, any sequence will do. */
export function resolveSequenceType(syntax: SequenceTypeSyntax | undefined, namespaces: Namespaces): SequenceType {
  if (syntax === undefined) return ANY_SEQUENCE;
  if (syntax.item === undefined) return EMPTY_SEQUENCE;
  return { item: resolveItemType(syntax.item, namespaces), occurrence: syntax.occurrence };
}

export function resolveItemType(syntax: ItemTypeSyntax, namespaces: Namespaces): ItemType {
  switch (syntax.kind) {
    case "item":
      return { kind: "item" };
    case "atomic":
      return { kind: "atomic", name: resolveAtomicType(syntax.name, namespaces) };
    case "array":
      return { kind: "array", member: resolveSequenceType(syntax.member, namespaces) };
    case "map": {
      const key = syntax.entry === undefined ? "anyAtomicType" : resolveAtomicType(syntax.entry.key, namespaces);
      return { kind: "map", key, value: resolveSequenceType(syntax.entry?.value, namespaces) };
    }
    case "function": {
      // Annotation assertions must have valid names, but only %updating changes the test.
      resolveVisibilities(syntax.annotations, namespaces);
      const updating = resolveUpdatingAssertion(syntax.annotations, namespaces);
      const type: FunctionType = updating === undefined ? { kind: "function" } : { kind: "function", updating };
      if (syntax.signature === undefined) return type;
      const parameters = syntax.signature.parameters.map((parameter) => resolveSequenceType(parameter, namespaces));
      const result = resolveSequenceType(syntax.signature.result, namespaces);
      // An updating function has no result to match.
      return { ...type, signature: { parameters, result: updating === undefined ? result : ANY_SEQUENCE } };
    }
    default:
      return resolveKindTest(syntax, namespaces);
  }
}

export function resolveKindTest(test: KindTest, namespaces: Namespaces): NodeType {
  switch (test.kind) {
    case "node":
      return { kind: "node" };
    case "document-node":
      if (test.element === undefined) return { kind: "node", nodeKind: DOCUMENT };
      return { kind: "node", nodeKind: DOCUMENT, documentElement: resolveKindTest(test.element, namespaces) };
    case "element":
    case "attribute": {
      const isElement = test.kind === "element";
      const name = test.name && namespaces.resolveTest(test.name, isElement);
      const annotation = test.annotation && { annotation: resolveAnnotation(test.annotation, namespaces) };
      return { kind: "node", nodeKind: isElement ? ELEMENT : ATTRIBUTE, ...name, ...annotation };
    }
    case "schema-element":
    case "schema-attribute": {
      const message = `no schema declares ${namespaces.resolve(test.name)}: schemas are not supported`;
      throw staticError("XPST0008", message, test.name.span);
    }
    case "processing-instruction": {
      if (test.target === undefined) return { kind: "node", nodeKind: PROCESSING_INSTRUCTION };
      const local = collapseWhitespace(test.target.text);
      if (!isNCName(local)) throw staticError("XPTY0004", `"${local}" is not a valid target`, test.target.span);
      return { kind: "node", nodeKind: PROCESSING_INSTRUCTION, local };
    }
    default:
      return { kind: "node", nodeKind: LEAF_KINDS[test.kind] };
  }
}

/** Whether a cast can give this type, which then has a constructor function too. */
export function isCastTarget(local: string): local is AtomicTypeName | ListTypeName {
  if (isListType(local)) return true;
  return isAtomicTypeName(local) && local !== "anyAtomicType" && local !== "NOTATION";
}

export function resolveCastTarget(name: Name, namespaces: Namespaces): AtomicTypeName | ListTypeName {
  const local = schemaLocalName(name, namespaces);
  if (isCastTarget(local)) return local;
  if (isAtomicTypeName(local) || local === "anySimpleType") {
    throw staticError("XPST0080", `nothing can be cast to the abstract type xs:${local}`, name.span);
  }
  throw staticError("XQST0052", `${nameToString(name)} is not a simple type`, name.span, typeHint(name));
}

function resolveAtomicType(name: Name, namespaces: Namespaces): AtomicTypeName {
  const local = schemaLocalName(name, namespaces);
  if (isAtomicTypeName(local)) return local;
  throw staticError("XPST0051", `${nameToString(name)} is not an atomic type`, name.span, typeHint(name));
}

function resolveAnnotation(name: Name, namespaces: Namespaces): string {
  const local = schemaLocalName(name, namespaces);
  if (isAtomicTypeName(local) || isCastTarget(local) || ["anyType", "anySimpleType", "untyped"].includes(local))
    return local;
  throw staticError("XPST0008", `there is no type ${nameToString(name)}`, name.span, typeHint(name));
}

/** "" for a name outside the XML Schema namespace, where no type is known. */
function schemaLocalName(name: Name, namespaces: Namespaces): string {
  return namespaces.resolveElement(name).namespace === SCHEMA_NAMESPACE ? name.local : "";
}

function typeHint({ local }: Name): string | undefined {
  if (isAtomicTypeName(local)) return `did you mean xs:${local}?`;
  return ["item", "node", "element", "attribute", "text"].includes(local) ? `did you mean ${local}()?` : undefined;
}
