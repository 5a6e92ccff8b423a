import { derivesFrom } from "../../../runtime/atomic/type-names.js";
import { allowsEmpty, type ItemType, type NodeType, type SequenceType } from "../../../runtime/types/sequence-type.js";
import { isItemSubtype } from "../../../runtime/types/subtype.js";
import type { StaticType } from "../static-type.js";
import { intersectOccurrences } from "./occurrence.js";
import { EMPTY_TYPE, NEVER_TYPE, staticTypeOf, withOccurrence } from "./types.js";
import { isCallableType } from "./union.js";

/** What is known of a value of type `known` that also matches `required`; `NEVER_TYPE` if there is no such value. */
export function intersectTypes(known: StaticType, required: SequenceType): StaticType {
  const occurrence = intersectOccurrences(known.occurrence, required.occurrence);
  if (occurrence === undefined) return NEVER_TYPE;
  if (isItemSubtype(known.item, required.item)) return withOccurrence(known, occurrence);
  if (areItemsDisjoint(known, required.item)) return allowsEmpty(occurrence) ? EMPTY_TYPE : NEVER_TYPE;
  return staticTypeOf({ item: overlap(known.item, required.item), occurrence });
}

function overlap(known: ItemType, required: ItemType): ItemType {
  if (known.kind === "node" && required.kind === "node") {
    return {
      kind: "node",
      nodeKind: required.nodeKind ?? known.nodeKind,
      namespace: required.namespace ?? known.namespace,
      local: required.local ?? known.local,
      annotation: required.annotation ?? known.annotation,
      documentElement: required.documentElement ?? known.documentElement,
    };
  }
  return required;
}

/** No value of type `known` matches `required`, not even the empty sequence. */
export function areDisjoint(known: StaticType, required: SequenceType): boolean {
  const occurrence = intersectOccurrences(known.occurrence, required.occurrence);
  return occurrence === undefined || (!allowsEmpty(occurrence) && areItemsDisjoint(known, required.item));
}

/** No item of a value of type `known` matches `required`. */
function areItemsDisjoint(known: StaticType, required: ItemType): boolean {
  const { item } = known;
  if (item.kind === "none" || required.kind === "none") return true;
  if (item.kind === "item" || required.kind === "item") return false;
  if (item.kind === "atomic" && required.kind === "atomic") {
    return !derivesFrom(item.name, required.name) && (known.exact === true || !derivesFrom(required.name, item.name));
  }
  if (item.kind === "node" && required.kind === "node") return areNodeTypesDisjoint(item, required);
  // Any two map types share the empty map, and any two array types the empty array.
  if (item.kind === "function") return !isCallableType(required);
  if (required.kind === "function") return !isCallableType(item);
  return item.kind !== required.kind;
}

function areNodeTypesDisjoint(left: NodeType, right: NodeType): boolean {
  return (
    differ(left.nodeKind, right.nodeKind) || differ(left.namespace, right.namespace) || differ(left.local, right.local)
  );
}

function differ<T>(left: T | undefined, right: T | undefined): boolean {
  return left !== undefined && right !== undefined && left !== right;
}
