export type BinaryTypeName = "hexBinary" | "base64Binary";

export class Binary {
  readonly kind = "binary";

  constructor(
    readonly type: BinaryTypeName,
    /** A character an octet: unlike a typed array, a string is immutable, and compares with `<` and `===`. */
    readonly octets: string,
  ) {}

  /** A copy of the octets. */
  toBytes(): Uint8Array {
    return Uint8Array.from(this.octets, (octet) => octet.charCodeAt(0));
  }

  toString(): string {
    if (this.type === "base64Binary") return btoa(this.octets);
    let hex = "";
    for (const octet of this.octets) hex += octet.charCodeAt(0).toString(16).padStart(2, "0");
    return hex.toUpperCase();
  }

  toJSON(): string {
    return this.toString();
  }
}

export function binaryFromBytes(type: BinaryTypeName, bytes: Uint8Array): Binary {
  let octets = "";
  for (const byte of bytes) octets += String.fromCharCode(byte);
  return new Binary(type, octets);
}

/** Negative, zero or positive. */
export function compareBinaries(left: Binary, right: Binary): number {
  if (left.octets === right.octets) return 0;
  return left.octets < right.octets ? -1 : 1;
}
