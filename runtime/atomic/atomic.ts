import type { Binary } from "./binary.js";
import type { DateTime } from "./date-time.js";
import type { Decimal } from "./decimal.js";
import type { Duration } from "./duration.js";
import type { Double, Float } from "./floating.js";
import type { DerivedInteger, Integer } from "./integer.js";
import type { QName } from "./qname.js";
import type { AtomicTypeName } from "./type-names.js";
import type { TypedString } from "./typed-string.js";

/**
 * An atomic value. xs:string, xs:boolean and xs:integer are JavaScript's own values; so a `number` here is always
 * an integer. The rest are immutable objects with a `kind` to switch on, a `type`, and a canonical `toString`.
 */
export type Atomic = string | boolean | Integer | BoxedAtomic;

export type BoxedAtomic =
  Double | Float | Decimal | DerivedInteger | TypedString | DateTime | Duration | QName | Binary;

/** An instance of xs:decimal, which every integer is too. */
export type DecimalValue = Integer | DerivedInteger | Decimal;

export type Numeric = DecimalValue | Double | Float;

export function typeOfAtomic(value: Atomic): AtomicTypeName {
  if (typeof value === "object") return value.type;
  if (typeof value === "string") return "string";
  return typeof value === "boolean" ? "boolean" : "integer";
}

/** The value cast to xs:string. */
export function atomicToString(value: Atomic): string {
  return typeof value === "string" ? value : value.toString();
}
