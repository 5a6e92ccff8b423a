import { derivesFrom, isAtomicTypeName } from "../atomic/type-names.js";
import { ELEMENT } from "../tree/tree.js";
import {
  ANY_SEQUENCE,
  allowsEmpty,
  allowsMany,
  type FunctionSignature,
  type ItemType,
  type NodeType,
  type Occurrence,
  type SequenceType,
} from "./sequence-type.js";

// The subtype judgements of XQuery 3.1 §2.5.6.

export function isSubtype(sub: SequenceType, base: SequenceType): boolean {
  if (sub === base) return true;
  if (isUninhabited(sub.item)) return !allowsEmpty(sub.occurrence) || allowsEmpty(base.occurrence);
  return isOccurrenceWithin(sub.occurrence, base.occurrence) && isItemSubtype(sub.item, base.item);
}

function isOccurrenceWithin(sub: Occurrence, base: Occurrence): boolean {
  if (base === "0") return sub === "0";
  return (allowsEmpty(base) || !allowsEmpty(sub)) && (allowsMany(base) || !allowsMany(sub));
}

function isUninhabited(type: ItemType): boolean {
  return type.kind === "none" || (type.kind === "atomic" && type.name === "error");
}

export function isItemSubtype(sub: ItemType, base: ItemType): boolean {
  if (sub === base || isUninhabited(sub)) return true;
  switch (base.kind) {
    case "item":
      return true;
    case "none":
      return false;
    case "atomic":
      return sub.kind === "atomic" && derivesFrom(sub.name, base.name);
    case "node":
      return sub.kind === "node" && isNodeSubtype(sub, base);
    case "map":
      return (
        sub.kind === "map" &&
        (sub.key === "error" || derivesFrom(sub.key, base.key)) &&
        isSubtype(sub.value, base.value)
      );
    case "array":
      return sub.kind === "array" && isSubtype(sub.member, base.member);
    case "function":
      if (base.updating !== "allowed" && base.updating !== (sub.kind === "function" ? sub.updating : undefined))
        return false;
      return isFunctionSubtype(sub, base.signature);
  }
}

function isFunctionSubtype(sub: ItemType, base: FunctionSignature | undefined): boolean {
  switch (sub.kind) {
    case "function":
      return base === undefined || (sub.signature !== undefined && isSignatureSubtype(sub.signature, base));
    case "map":
      return (
        base === undefined ||
        (takesOne(base, "anyAtomicType") && allowsEmpty(base.result.occurrence) && isSubtype(sub.value, base.result))
      );
    case "array":
      return base === undefined || (takesOne(base, "integer") && isSubtype(sub.member, base.result));
    default:
      return false;
  }
}

/** Whether every argument that the signature allows is one key of a map, or one position in an array. */
export function takesOne({ parameters }: FunctionSignature, name: "anyAtomicType" | "integer"): boolean {
  return parameters.length === 1 && isSubtype(parameters[0], { item: { kind: "atomic", name }, occurrence: "" });
}

export function isSignatureSubtype(sub: FunctionSignature, base: FunctionSignature): boolean {
  return (
    sub.parameters.length === base.parameters.length &&
    isSubtype(sub.result, base.result) &&
    sub.parameters.every((parameter, index) => isSubtype(base.parameters[index], parameter))
  );
}

export function isSameSequenceType(left: SequenceType, right: SequenceType): boolean {
  return isSubtype(left, right) && isSubtype(right, left);
}

export function acceptsAnything(type: SequenceType): boolean {
  return isSubtype(ANY_SEQUENCE, type);
}

function isNodeSubtype(sub: NodeType, base: NodeType): boolean {
  if (base.nodeKind !== undefined && base.nodeKind !== sub.nodeKind) return false;
  if (base.namespace !== undefined && base.namespace !== sub.namespace) return false;
  if (base.local !== undefined && base.local !== sub.local) return false;
  if (base.annotation !== undefined && !isAnnotationWithin(sub, base.annotation)) return false;
  if (base.documentElement === undefined) return true;
  return sub.documentElement !== undefined && isNodeSubtype(sub.documentElement, base.documentElement);
}

function isAnnotationWithin({ nodeKind, annotation }: NodeType, base: string): boolean {
  if (base === "anyType" || base === annotation) return true;
  if (annotation === undefined) return nodeKind !== ELEMENT && base === "anySimpleType";
  if (base === "anySimpleType") return annotation !== "anyType" && annotation !== "untyped";
  return isAtomicTypeName(annotation) && isAtomicTypeName(base) && derivesFrom(annotation, base);
}
