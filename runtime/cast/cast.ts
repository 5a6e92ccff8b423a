import { type Atomic, atomicToString, type Numeric, typeOfAtomic } from "../atomic/atomic.js";
import { Binary } from "../atomic/binary.js";
import { type DateTime, primitiveDateTimeType } from "../atomic/date-time.js";
import { toDecimal, unscaledOf } from "../atomic/decimal.js";
import { boxDouble, boxFloat } from "../atomic/floating.js";
import { isDecimalValue, isNumeric, numericToDouble } from "../atomic/numeric.js";
import type { NamespaceBindings } from "../atomic/qname.js";
import { NO_BINDINGS } from "../atomic/qname.js";
import { type AtomicTypeName, derivesFrom } from "../atomic/type-names.js";
import { splitOnWhitespace } from "../atomic/whitespace.js";
import { fail, XQueryError } from "../errors/errors.js";
import { projectDateTime } from "./dates.js";
import { projectDuration } from "./durations.js";
import { failInvalid } from "./invalid.js";
import { readLexical } from "./lexical.js";
import { doubleToDecimal, truncateDecimal, truncateDouble } from "./numbers.js";
import { restrictInteger } from "./restrictions.js";

// The casting table of Functions and Operators 19.1.

const LIST_MEMBER_TYPES = { NMTOKENS: "NMTOKEN", IDREFS: "IDREF", ENTITIES: "ENTITY" } as const;

type ListTypeName = keyof typeof LIST_MEMBER_TYPES;

/** The text of a string or an untyped value, which alone may be cast to every type. */
function lexicalFormOf(value: Atomic): string | undefined {
  if (typeof value === "string") return value;
  return typeof value === "object" && value.kind === "typedString" && value.type !== "anyURI" ? value.value : undefined;
}

function castNumeric(value: Numeric, target: AtomicTypeName): Atomic | undefined {
  switch (target) {
    case "numeric":
      return value;
    case "double":
      return boxDouble(numericToDouble(value));
    case "float":
      return boxFloat(numericToDouble(value));
    case "decimal":
      return isDecimalValue(value) ? toDecimal(value) : doubleToDecimal(value.value);
    case "boolean":
      return isDecimalValue(value) ? unscaledOf(value) !== 0 : Boolean(value.value);
    default: {
      if (!derivesFrom(target, "integer")) return undefined;
      const integer = isDecimalValue(value) ? truncateDecimal(value) : truncateDouble(value.value);
      return restrictInteger(integer, target) ?? failInvalid(String(integer), target);
    }
  }
}

function castDateTime(value: DateTime, target: AtomicTypeName): DateTime | undefined {
  const source = primitiveDateTimeType(value);
  switch (target) {
    case "time":
      return source === "dateTime" ? projectDateTime(value, target) : undefined;
    case "dateTime":
    case "dateTimeStamp":
    case "date":
    case "gYearMonth":
    case "gYear":
    case "gMonthDay":
    case "gDay":
    case "gMonth":
      return source === "dateTime" || source === "date" ? projectDateTime(value, target) : undefined;
    default:
      return undefined;
  }
}

/** A cast between two different types, neither of them text; `undefined` where the table has none. */
function castValue(value: Atomic, target: AtomicTypeName): Atomic | undefined {
  if (isNumeric(value)) return castNumeric(value, target);
  if (typeof value !== "object") return castNumeric(value ? 1 : 0, target === "numeric" ? "double" : target);
  if (value.kind === "dateTime") return castDateTime(value, target);
  if (value.kind === "duration") {
    const isDuration = target === "duration" || target === "yearMonthDuration" || target === "dayTimeDuration";
    return isDuration ? projectDuration(value, target) : undefined;
  }
  const isBinary = target === "hexBinary" || target === "base64Binary";
  return value.kind === "binary" && isBinary ? new Binary(target, value.octets) : undefined;
}

function failNoCast(value: Atomic, target: string): never {
  return fail("XPTY0004", `cannot cast xs:${typeOfAtomic(value)} to xs:${target}`);
}

export function castAtomic(value: Atomic, target: AtomicTypeName, namespaces: NamespaceBindings = NO_BINDINGS): Atomic {
  if (typeOfAtomic(value) === target) return value;
  let text = lexicalFormOf(value);
  if (text === undefined) {
    const goesThroughText = target === "untypedAtomic" || target === "error" || derivesFrom(target, "string");
    if (!goesThroughText) return castValue(value, target) ?? failNoCast(value, target);
    text = atomicToString(value);
  }
  return readLexical(text, target, namespaces) ?? failInvalid(text, target);
}

export function castToList(value: Atomic, target: ListTypeName): Atomic[] {
  const tokens = splitOnWhitespace(lexicalFormOf(value) ?? failNoCast(value, target));
  if (tokens.length === 0) fail("FORG0001", `an xs:${target} needs at least one token`);
  return tokens.map((token) => castAtomic(token, LIST_MEMBER_TYPES[target]));
}

export function isCastable(
  value: Atomic,
  target: AtomicTypeName | ListTypeName,
  namespaces: NamespaceBindings = NO_BINDINGS,
): boolean {
  try {
    if (target === "NMTOKENS" || target === "IDREFS" || target === "ENTITIES")
      return castToList(value, target).length > 0;
    // Text that is not valid is the common case, and should not cost an exception.
    const text = lexicalFormOf(value);
    return (text === undefined ? castAtomic(value, target) : readLexical(text, target, namespaces)) !== undefined;
  } catch (error) {
    if (error instanceof XQueryError) return false;
    throw error;
  }
}
