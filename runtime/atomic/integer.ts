import type { AtomicTypeName } from "./type-names.js";

/** An xs:integer: a safe integer (never -0), or a bigint exactly when it is not safe. So `===` is equality. */
export type Integer = number | bigint;

/** An integer labelled with a subtype, such as xs:int. */
export class DerivedInteger {
  readonly kind = "derivedInteger";

  constructor(
    readonly type: AtomicTypeName,
    readonly value: Integer,
  ) {}

  toString(): string {
    return this.value.toString();
  }
}

/** Drops a subtype's label. */
export function bareInteger(value: Integer | DerivedInteger): Integer {
  return typeof value === "object" ? value.value : value;
}

export function normalizeInteger(value: bigint): Integer {
  const approximate = Number(value);
  return Number.isSafeInteger(approximate) ? approximate : value;
}
