import type { ItemType } from "../../../runtime/types/sequence-type.js";
import { isItemSubtype } from "../../../runtime/types/subtype.js";
import type { StaticType } from "../static-type.js";

export function isSameType(left: StaticType, right: StaticType): boolean {
  if (left === right) return true;
  return (
    left.occurrence === right.occurrence &&
    (left.exact === true) === (right.exact === true) &&
    left.bounds?.min === right.bounds?.min &&
    left.bounds?.max === right.bounds?.max &&
    isSameItemType(left.item, right.item)
  );
}

function isSameItemType(left: ItemType, right: ItemType): boolean {
  if (left.kind === "map" && right.kind === "map") return left.key === right.key && isSameType(left.value, right.value);
  if (left.kind === "array" && right.kind === "array") return isSameType(left.member, right.member);
  return left.kind === right.kind && isItemSubtype(left, right) && isItemSubtype(right, left);
}
