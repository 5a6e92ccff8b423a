import { DerivedInteger, type Integer } from "../atomic/integer.js";
import type { AtomicTypeName } from "../atomic/type-names.js";
import { TypedString } from "../atomic/typed-string.js";
import { collapseWhitespace, replaceWhitespace } from "../atomic/whitespace.js";
import { isName, isNCName, isNmtoken } from "../atomic/xml-names.js";

// The facets of the built-in subtypes of xs:integer and xs:string.

const INTEGER_RANGES: Readonly<Partial<Record<AtomicTypeName, readonly [min: Integer, max: Integer]>>> = {
  nonPositiveInteger: [-Infinity, 0],
  negativeInteger: [-Infinity, -1],
  long: [-9223372036854775808n, 9223372036854775807n],
  int: [-2147483648, 2147483647],
  short: [-32768, 32767],
  byte: [-128, 127],
  nonNegativeInteger: [0, Infinity],
  positiveInteger: [1, Infinity],
  unsignedLong: [0, 18446744073709551615n],
  unsignedInt: [0, 4294967295],
  unsignedShort: [0, 65535],
  unsignedByte: [0, 255],
};

/** The value as xs:integer or a subtype of it; `undefined` if it is out of range. */
export function restrictInteger(value: Integer, target: AtomicTypeName): Integer | DerivedInteger | undefined {
  const range = INTEGER_RANGES[target];
  if (range === undefined) return value;
  return value >= range[0] && value <= range[1] ? new DerivedInteger(target, value) : undefined;
}

function isLanguage(text: string): boolean {
  const [primary, ...subtags] = text.split("-");
  return /^[a-zA-Z]{1,8}$/.test(primary) && subtags.every((subtag) => /^[a-zA-Z0-9]{1,8}$/.test(subtag));
}

function isValidToken(text: string, target: AtomicTypeName): boolean {
  switch (target) {
    case "token":
      return true;
    case "language":
      return isLanguage(text);
    case "NMTOKEN":
      return isNmtoken(text);
    case "Name":
      return isName(text);
    default:
      return isNCName(text);
  }
}

/** The text as a subtype of xs:string; `undefined` if it does not fit. */
export function restrictString(text: string, target: AtomicTypeName): TypedString | undefined {
  if (target === "normalizedString") return new TypedString(target, replaceWhitespace(text));
  const token = collapseWhitespace(text);
  return isValidToken(token, target) ? new TypedString(target, token) : undefined;
}
