import type { Atomic } from "../atomic/atomic.js";
import type { AtomicTypeName } from "../atomic/type-names.js";

/** The type by which a value is compared: its primitive type, but for the two ordered kinds of duration. */
export function comparisonTypeOf(value: Atomic): AtomicTypeName {
  if (typeof value === "string") return "string";
  if (typeof value === "boolean") return "boolean";
  if (typeof value !== "object" || value.kind === "derivedInteger") return "decimal";
  const { type } = value;
  if (value.kind === "typedString") return type === "untypedAtomic" || type === "anyURI" ? type : "string";
  return type === "dateTimeStamp" ? "dateTime" : type;
}

function isNumericType(type: AtomicTypeName): boolean {
  return type === "double" || type === "decimal" || type === "float";
}

function isTextType(type: AtomicTypeName): boolean {
  return type === "string" || type === "untypedAtomic" || type === "anyURI";
}

function isDurationType(type: AtomicTypeName): boolean {
  return type === "duration" || type === "dayTimeDuration" || type === "yearMonthDuration";
}

/** The type in which a value comparison compares two comparison types, if it can. */
export function commonType(left: AtomicTypeName, right: AtomicTypeName): AtomicTypeName | undefined {
  if (isTextType(left)) return isTextType(right) ? "string" : undefined;
  if (left === right) return left;
  if (isNumericType(left) && isNumericType(right)) return left === "double" || right === "double" ? "double" : "float";
  return isDurationType(left) && isDurationType(right) ? "duration" : undefined;
}

/** What a general comparison casts an untyped value to, by the comparison type of the value that it meets. */
export function untypedTarget(other: AtomicTypeName): AtomicTypeName {
  if (isNumericType(other)) return "double";
  return other === "untypedAtomic" ? "string" : other;
}

/** Whether `lt` and its kin apply. */
export function isOrderedType(type: AtomicTypeName): boolean {
  return type !== "duration" && type !== "QName" && type[0] !== "g";
}
