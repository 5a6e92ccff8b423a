import type { AtomicTypeName } from "../../../runtime/atomic/type-names.js";
import type { ArrayType, ItemType, MapType } from "../../../runtime/types/sequence-type.js";
import { isItemSubtype } from "../../../runtime/types/subtype.js";
import { atomizedType } from "../lattice/atomized.js";
import { multiplyOccurrences, orEmpty } from "../lattice/occurrence.js";
import { atomicNameOf } from "../lattice/predicates.js";
import {
  ANY_FUNCTION,
  ANY_TYPE,
  FUNCTION_OF_ANY_CATEGORY,
  NEVER_TYPE,
  staticTypeOf,
  withOccurrence,
} from "../lattice/types.js";
import { uniteAll } from "../lattice/union.js";
import type {
  ArrayConstructor,
  InlineFunction,
  Lookup,
  LookupAll,
  MapConstructor,
  PartialApplication,
} from "../shapes/functions.js";
import type { StaticType } from "../static-type.js";

/** Deeper maps and arrays are of unknown content, so that types stay small and recursion reaches a fixpoint. */
const MAX_NESTING = 3;

function nestingOf(item: ItemType): number {
  if (item.kind === "map") return 1 + nestingOf(item.value.item);
  return item.kind === "array" ? 1 + nestingOf(item.member.item) : 0;
}

function contentType(type: StaticType): StaticType {
  return nestingOf(type.item) < MAX_NESTING ? type : ANY_TYPE;
}

export function mapOf(keys: StaticType, value: StaticType): StaticType {
  const key: AtomicTypeName = atomicNameOf(atomizedType(keys)) ?? "error";
  return { item: { kind: "map", key, value: contentType(value) }, occurrence: "" };
}

export function arrayOf(member: StaticType): StaticType {
  return { item: { kind: "array", member: contentType(member) }, occurrence: "" };
}

/** An inferred map or array type keeps all that is known of its content; a declared one is completed here. */
export function contentOf(container: MapType | ArrayType): StaticType {
  return completed(container.kind === "map" ? container.value : container.member);
}

function completed(type: StaticType): StaticType {
  return type.exact ? type : staticTypeOf(type);
}

export function mapConstructorType({ entries }: MapConstructor): StaticType {
  return mapOf(
    uniteAll(entries.map((entry) => atomizedType(entry.key.type))),
    uniteAll(entries.map((entry) => entry.value.type)),
  );
}

export function arrayConstructorType({ isCurly, operands }: ArrayConstructor): StaticType {
  const member = uniteAll(operands.map((operand) => operand.type));
  return arrayOf(isCurly ? withOccurrence(member, "") : member);
}

export function dynamicCallType({ item }: StaticType): StaticType {
  switch (item.kind) {
    case "function":
      return item.signature === undefined ? ANY_TYPE : completed(item.signature.result);
    case "map": {
      const value = contentOf(item);
      return withOccurrence(value, orEmpty(value.occurrence));
    }
    case "array":
      return contentOf(item);
    case "none":
      return NEVER_TYPE;
    default:
      return ANY_TYPE;
  }
}

export function inlineFunctionType({ parameters, declaredResult }: InlineFunction): StaticType {
  const signature = { parameters: parameters.map((parameter) => parameter.declaredType), result: declaredResult };
  return { item: { kind: "function", signature }, occurrence: "" };
}

export function partialApplicationType({ callee, args }: PartialApplication): StaticType {
  if (!isItemSubtype(callee.type.item, ANY_FUNCTION)) return { item: FUNCTION_OF_ANY_CATEGORY, occurrence: "" };
  const signature = callee.type.item.kind === "function" ? callee.type.item.signature : undefined;
  if (signature?.parameters.length !== args.length) return { item: ANY_FUNCTION, occurrence: "" };
  const parameters = signature.parameters.filter((_, index) => args[index] === undefined);
  return { item: { kind: "function", signature: { parameters, result: signature.result } }, occurrence: "" };
}

function lookedUpType(source: StaticType): StaticType {
  return source.item.kind === "function" ? ANY_TYPE : dynamicCallType(source);
}

export function lookupType({ source, key }: Lookup): StaticType {
  const value = lookedUpType(source.type);
  const lookups = multiplyOccurrences(source.type.occurrence, atomizedType(key.type).occurrence);
  return withOccurrence(value, multiplyOccurrences(lookups, value.occurrence));
}

export function lookupAllType({ source }: LookupAll): StaticType {
  return withOccurrence(lookedUpType(source.type), "*");
}
