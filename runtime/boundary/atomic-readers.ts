// JavaScript has one type where XML Schema has a family, so the declared type picks the member. There is a reader for
// each family, and a module that declares only some holds only those.
import type { Atomic } from "../atomic/atomic.js";
import { binaryFromBytes } from "../atomic/binary.js";
import { dateTimeFromEpoch } from "../atomic/date-time.js";
import { parseDecimal, shortestDecimal } from "../atomic/decimal.js";
import { boxFloat, Double, parseDouble } from "../atomic/floating.js";
import { normalizeInteger } from "../atomic/integer.js";
import { isDecimalValue, isNumeric, numericToDouble } from "../atomic/numeric.js";
import { type AtomicTypeName, derivesFrom } from "../atomic/type-names.js";
import { TypedString } from "../atomic/typed-string.js";
import { castAtomic } from "../cast/cast.js";
import { failInvalid } from "../cast/invalid.js";
import { parseBoolean, parseInteger, parseSingle } from "../cast/numbers.js";
import { restrictInteger, restrictString } from "../cast/restrictions.js";
import { fail } from "../errors/errors.js";
import type { DynamicContext } from "../run/context.js";
import { convertAtomic } from "../types/convert-atomic.js";
import { isOfType } from "../types/match.js";
import { hasTag } from "./tags.js";

/** A `number` here is any JavaScript number. */
export type HostAtom = Atomic | Date | Uint8Array;

/** The value as an instance of `target`; `undefined` if it cannot be one. */
export type AtomicReader = (value: HostAtom, target: AtomicTypeName, context: DynamicContext) => Atomic | undefined;

function isItem(value: HostAtom): value is Atomic {
  return typeof value !== "object" || "kind" in value;
}

/** The text of an untyped value, which converts to any type. */
function untypedText(value: HostAtom): string | undefined {
  return value instanceof TypedString && value.type === "untypedAtomic" ? value.value : undefined;
}

/** A number that has no declared type, and is not inside an object or an array. */
export function numberItem(value: number, context: DynamicContext): Atomic {
  if (Number.isSafeInteger(value) && !Object.is(value, -0)) return value;
  return context.exactNumbers?.ofNumber(value) ?? new Double(value);
}

export function dateItem(value: Date): Atomic {
  if (Number.isNaN(value.getTime())) fail("FORG0001", "an invalid Date is not an xs:dateTime");
  return dateTimeFromEpoch(value.getTime());
}

export const stringFromHost: AtomicReader = (value) => {
  if (!(value instanceof TypedString)) return typeof value === "string" ? value : undefined;
  return value.type === "untypedAtomic" || value.type === "anyURI" ? value.value : value;
};

export const stringSubtypeFromHost: AtomicReader = (value, target) => {
  const text = typeof value === "string" ? value : untypedText(value);
  if (text !== undefined) return restrictString(text, target) ?? failInvalid(text, target);
  return isItem(value) && isOfType(value, target) ? value : undefined;
};

export const booleanFromHost: AtomicReader = (value) => {
  const text = untypedText(value);
  if (text !== undefined) return parseBoolean(text);
  return typeof value === "boolean" ? value : undefined;
};

export const numericFromHost: AtomicReader = (value, _target, context) => {
  const text = untypedText(value);
  if (text !== undefined) return new Double(parseDouble(text));
  if (typeof value === "number") return numberItem(value, context);
  return isItem(value) && isNumeric(value) ? value : undefined;
};

export const doubleFromHost: AtomicReader = (value, target, context) => {
  const number = typeof value === "number" ? value : numericFromHost(value, target, context);
  return number !== undefined && isNumeric(number) ? new Double(numericToDouble(number)) : undefined;
};

export const floatFromHost: AtomicReader = (value) => {
  const text = untypedText(value);
  if (text !== undefined) return boxFloat(parseSingle(text));
  const isPromoted = isItem(value) && isNumeric(value) && !(value instanceof Double);
  return isPromoted ? boxFloat(numericToDouble(value)) : undefined;
};

export const decimalFromHost: AtomicReader = (value) => {
  const text = typeof value === "string" ? value : untypedText(value);
  if (text !== undefined) return parseDecimal(text);
  if (typeof value !== "number") return isItem(value) && isDecimalValue(value) ? value : undefined;
  if (Number.isSafeInteger(value)) return value + 0;
  return Number.isFinite(value) ? shortestDecimal(value) : undefined;
};

export const integerFromHost: AtomicReader = (value, _target, context) => {
  const text = untypedText(value);
  if (text !== undefined) return parseInteger(text);
  if (typeof value === "number" && Number.isInteger(value)) {
    if (Number.isSafeInteger(value)) return value + 0;
    return context.exactNumbers?.ofNumber(value) ?? normalizeInteger(BigInt(value));
  }
  const isLabelled = typeof value === "object" && isItem(value) && value.kind === "derivedInteger";
  return isLabelled || typeof value === "bigint" ? value : undefined;
};

export const integerSubtypeFromHost: AtomicReader = (value, target, context) => {
  const integer = integerFromHost(value, target, context);
  if (typeof integer !== "number" && typeof integer !== "bigint") {
    return integer !== undefined && isOfType(integer, target) ? integer : undefined;
  }
  return restrictInteger(integer, target) ?? failInvalid(String(integer), target);
};

function atomicOf(value: HostAtom, target: AtomicTypeName, context: DynamicContext): Atomic {
  if (typeof value === "number") return numberItem(value, context);
  if (typeof value === "string" && (target === "anyURI" || target === "untypedAtomic"))
    return castAtomic(value, target);
  if (isItem(value)) return value;
  if (hasTag(value, "Date")) return target === "dateTimeStamp" ? castAtomic(dateItem(value), target) : dateItem(value);
  return binaryFromBytes(target === "hexBinary" ? target : "base64Binary", value);
}

/** For the other types, at the cost of all the casts. */
export const anyAtomicFromHost: AtomicReader = (value, target, context) => {
  const converted = convertAtomic(atomicOf(value, target, context), target, true);
  return isOfType(converted, target) ? converted : undefined;
};

export const ATOMIC_READERS = {
  stringFromHost,
  stringSubtypeFromHost,
  booleanFromHost,
  numericFromHost,
  doubleFromHost,
  floatFromHost,
  decimalFromHost,
  integerFromHost,
  integerSubtypeFromHost,
  anyAtomicFromHost,
};

export function readerNameOf(target: AtomicTypeName): keyof typeof ATOMIC_READERS {
  switch (target) {
    case "string":
    case "boolean":
    case "numeric":
    case "double":
    case "float":
    case "decimal":
    case "integer":
      return `${target}FromHost`;
    default:
      if (derivesFrom(target, "string")) return "stringSubtypeFromHost";
      return derivesFrom(target, "integer") ? "integerSubtypeFromHost" : "anyAtomicFromHost";
  }
}
