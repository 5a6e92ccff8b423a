import { type AtomicTypeName, derivesFrom } from "../../../runtime/atomic/type-names.js";
import { promotionSource } from "../../../runtime/types/convert-atomic.js";
import { atomizedType } from "../lattice/atomized.js";
import { intersectTypes } from "../lattice/intersection.js";
import { isAtomicOf, isNonEmpty, mayBeAtomicOf } from "../lattice/predicates.js";
import { atomicType, exactType, integerType, NEVER_TYPE, withOccurrence } from "../lattice/types.js";
import { uniteTypes } from "../lattice/union.js";
import type { Cast, Check } from "../shapes/conversions.js";
import type { StaticType } from "../static-type.js";

export function convertedType(operand: StaticType, target: AtomicTypeName, promotes: boolean): StaticType {
  if (operand.item.kind === "none" || derivesFrom("untypedAtomic", target)) return operand;
  const converted = exactType(target === "numeric" ? "double" : target, operand.occurrence);
  const source = (promotes ? promotionSource(target) : undefined) ?? "untypedAtomic";
  if (isAtomicOf(operand, "untypedAtomic") || isAtomicOf(operand, source)) return converted;
  const mayChange = mayBeAtomicOf(operand, "untypedAtomic") || mayBeAtomicOf(operand, source);
  return mayChange ? uniteTypes(operand, converted) : operand;
}

export function checkType({ operand, required }: Check): StaticType {
  const type = intersectTypes(operand.type, required);
  // A check that only the empty sequence passes is "empty or an error", which no rewrite should take for `()`.
  return type.occurrence === "0" && operand.type.occurrence !== "0" ? withOccurrence(NEVER_TYPE, "?") : type;
}

export function castType({ operand, target, allowsEmpty }: Cast): StaticType {
  const occurrence = allowsEmpty && !isNonEmpty(atomizedType(operand.type)) ? "?" : "";
  switch (target) {
    case "NMTOKENS":
      return exactType("NMTOKEN", "*");
    case "IDREFS":
      return exactType("IDREF", "*");
    case "ENTITIES":
      return exactType("ENTITY", "*");
    case "numeric":
      return atomicType("numeric", occurrence);
    case "integer":
      return integerType(isAtomicOf(operand.type, "boolean") ? { min: 0, max: 1 } : operand.type.bounds, occurrence);
    default:
      return exactType(target, occurrence);
  }
}
