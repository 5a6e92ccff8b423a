import { type AtomicTypeName, derivesFrom } from "../../../runtime/atomic/type-names.js";
import { convertAtomic, promotionSource } from "../../../runtime/types/convert-atomic.js";
import type { FunctionSignature, SequenceType } from "../../../runtime/types/sequence-type.js";
import { isSameSequenceType, isSubtype } from "../../../runtime/types/subtype.js";
import { build } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import {
  atomicType,
  hasNoItems,
  isAtomicOf,
  isAtomized,
  isSingleBoolean,
  mayBeAtomicOf,
} from "../../expression/lattice/index.js";
import type { StaticType } from "../../expression/static-type.js";

// Each of these wraps an expression in a conversion or a check, unless its type shows that there is nothing to do.

export function atomized(operand: Expression): Expression {
  return isAtomized(operand.type) ? operand : build({ kind: "Atomize", operand }, operand.span);
}

export function checked(operand: Expression, required: SequenceType, role: string, code = "XPTY0004"): Expression {
  if (isSubtype(operand.type, required)) return operand;
  return build({ kind: "Check", operand, required, code, role }, operand.span);
}

export function oneAtomic(operand: Expression, role: string): Expression {
  return checked(atomized(operand), atomicType("anyAtomicType"), role);
}

export function optionalAtomic(operand: Expression, role: string): Expression {
  return checked(atomized(operand), atomicType("anyAtomicType", "?"), role);
}

export function asCondition(operand: Expression): Expression {
  if (isSingleBoolean(operand.type)) return operand;
  if (operand.kind === "ValueComparison" || operand.kind === "IdentityComparison") {
    return build({ ...operand, whenEmpty: "false" }, operand.span);
  }
  return build({ kind: "EffectiveBoolean", operand }, operand.span);
}

export function needsConversion(type: StaticType, target: AtomicTypeName, promotes: boolean): boolean {
  if (isAtomicOf(type, target) || derivesFrom("untypedAtomic", target)) return false;
  const source = promotes ? promotionSource(target) : undefined;
  return mayBeAtomicOf(type, "untypedAtomic") || (source !== undefined && mayBeAtomicOf(type, source));
}

export function converted(
  operand: Expression,
  target: AtomicTypeName,
  promotes: boolean,
  castCode?: string,
): Expression {
  if (!needsConversion(operand.type, target, promotes)) return operand;
  if (operand.kind === "Literal" && isAtomicOf(operand.type, "numeric")) {
    const values = operand.values.map((value) => convertAtomic(value, target, promotes));
    return build({ kind: "Literal", values }, operand.span);
  }
  return build({ kind: "Convert", operand, target, promotes, castCode }, operand.span);
}

/** XPath lets the error of a failed cast stand. A language with a code of its own for the mismatch raises that. */
export function castCodeFor(code: string | undefined): string | undefined {
  return code === "XPTY0004" ? undefined : code;
}

/** The function conversion rules: XQuery 3.1 §3.1.5.2. */
export function conformed(operand: Expression, required: SequenceType, role: string, code?: string): Expression {
  const { item } = required;
  if (item.kind === "atomic")
    return checked(converted(atomized(operand), item.name, true, castCodeFor(code)), required, role, code);
  if (item.kind !== "function" || item.signature === undefined) return checked(operand, required, role, code);
  // A function that may be updating is not coerced: its call checks its arguments.
  if (item.updating)
    return checked(operand, { ...required, item: { kind: "function", updating: item.updating } }, role, code);
  const functions = checked(operand, { item: { kind: "function" }, occurrence: required.occurrence }, role, code);
  if (hasNoItems(functions.type) || isFunctionWith(functions, item.signature)) return functions;
  return build({ kind: "Coerce", operand: functions, signature: item.signature }, operand.span);
}

function isFunctionWith(operand: Expression, signature: FunctionSignature): boolean {
  if (operand.kind !== "InlineFunction") return false;
  return isSameSequenceType(operand.type, { item: { kind: "function", signature }, occurrence: "" });
}
