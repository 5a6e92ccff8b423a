import type { Atomic, BoxedAtomic } from "../../atomic/atomic.js";
import { normalizeInteger } from "../../atomic/integer.js";
import { expandedName } from "../../atomic/qname.js";

/** Two atomic values are the same key (`op:same-key`) exactly when their native keys are `===`. */
export type NativeKey = string | number | bigint | boolean;

/** Starts the native key of a value that is no string. XML allows neither character in text. */
const TAG = "\0\uffff";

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
      return decimalKey(key.toString());
    case "qname":
      return TAG + expandedName(key);
    case "duration":
      return TAG + key.toString().replace(/^P0M$/, "PT0S");
    default:
      return `${TAG}${key.type} ${key}`;
  }
}

function floatingKey(value: number): NativeKey {
  if (Number.isNaN(value)) return `${TAG}NaN`;
  if (Number.isInteger(value) && !Number.isSafeInteger(value)) return BigInt(value);
  return value === 0 ? 0 : value;
}

/** A decimal is the same key as a double only if the double is exactly that decimal. */
function decimalKey(canonical: string): NativeKey {
  const [whole, fraction] = canonical.split(".");
  if (fraction === undefined) return normalizeInteger(BigInt(whole));
  const digits = BigInt(whole + fraction);
  const divisor = 5n ** BigInt(fraction.length);
  const isDouble = digits % divisor === 0n && Number.isSafeInteger(Number(digits / divisor)) && fraction.length <= 1074;
  return isDouble ? Number(canonical) : TAG + canonical;
}
