import type { AtomicTypeName } from "./type-names.js";

/** An xs:untypedAtomic, an xs:anyURI, or a string labelled with a subtype, such as xs:token. */
export class TypedString {
  readonly kind = "typedString";

  constructor(
    readonly type: AtomicTypeName,
    readonly value: string,
  ) {}

  toString(): string {
    return this.value;
  }
}

export function boxUntyped(value: string): TypedString {
  return new TypedString("untypedAtomic", value);
}

export function boxAnyUri(value: string): TypedString {
  return new TypedString("anyURI", value);
}

/** Drops the label. */
export function bareString(value: string | TypedString): string {
  return typeof value === "string" ? value : value.value;
}
