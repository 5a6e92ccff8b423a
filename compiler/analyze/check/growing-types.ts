import { isSameType, uniteTypes } from "../../expression/lattice/index.js";
import type { StaticType } from "../../expression/static-type.js";

// For types that are inferred by letting them grow until they hold.

export function isWithin(type: StaticType, limit: StaticType): boolean {
  return isSameType(uniteTypes(type, limit), limit);
}

export function withoutBounds({ item, occurrence, exact }: StaticType): StaticType {
  if (item.kind === "map") return { item: { ...item, value: withoutBounds(item.value) }, occurrence };
  if (item.kind === "array") return { item: { ...item, member: withoutBounds(item.member) }, occurrence };
  return { item, occurrence, exact };
}
