import type { Atomic, BoxedAtomic } from "../../atomic/atomic.js";
import { epochSecondsOf } from "../../atomic/date-time.js";
import type { Decimal } from "../../atomic/decimal.js";
import { expandedName } from "../../atomic/qname.js";

/** Two atomic values are the same key (`op:same-key`) exactly when their native keys are `===`. */
export type NativeKey = string | number | bigint | boolean;

/** Starts the native key of a value that is no string. XML allows neither character in text. */
const TAG = "\0\uffff";

/** The smallest double is 2^-1074. */
const SMALLEST_EXPONENT = 1074;

export function nativeKey(key: Atomic): NativeKey {
  return typeof key === "object" ? nativeKeyOfBoxed(key) : key;
}

function nativeKeyOfBoxed(key: BoxedAtomic): NativeKey {
  switch (key.kind) {
    case "typedString":
    case "derivedInteger":
      return key.value;
    case "double":
    case "float":
      return floatingKey(key.value);
    case "decimal":
      return decimalKey(key);
    case "qname":
      return TAG + expandedName(key);
    case "duration":
      return `${TAG}duration ${key.months} ${key.seconds} ${key.nanoseconds}`;
    case "binary":
      return `${TAG}${key.type} ${key.octets}`;
    case "dateTime": {
      const type = key.type === "dateTimeStamp" ? "dateTime" : key.type;
      return `${TAG}${type} ${key.timezone === undefined} ${epochSecondsOf(key, 0)} ${key.nanosecond}`;
    }
  }
}

function floatingKey(value: number): NativeKey {
  if (Number.isNaN(value)) return `${TAG}NaN`;
  if (Number.isInteger(value) && !Number.isSafeInteger(value)) return BigInt(value);
  return value === 0 ? 0 : value;
}

/** A decimal is the same key as a double only if the double is exactly that decimal. */
function decimalKey(key: Decimal): NativeKey {
  if (key.scale === 0) return key.unscaled;
  const unscaled = BigInt(key.unscaled);
  const divisor = 5n ** BigInt(key.scale);
  const significand = Number(unscaled / divisor);
  const isDouble = unscaled % divisor === 0n && Number.isSafeInteger(significand) && key.scale <= SMALLEST_EXPONENT;
  return isDouble ? Number(key.toString()) : `${TAG}decimal ${key}`;
}
