import { type Atomic, typeOfAtomic } from "../atomic/atomic.js";
import { Double } from "../atomic/floating.js";
import { type AtomicTypeName, derivesFrom } from "../atomic/type-names.js";
import { castAtomic } from "../cast/cast.js";
import { fail, newError, XQueryError } from "../errors/errors.js";

/** The type whose values the function conversion rules promote to `target`. */
export function promotionSource(target: AtomicTypeName): AtomicTypeName | undefined {
  if (target === "double") return "numeric";
  if (target === "float") return "decimal";
  return target === "string" ? "anyURI" : undefined;
}

/** Casts an untyped value to `target`, and with `promotes` also a number or a URI. Leaves any other value as it is. */
export function convertAtomic(value: Atomic, target: AtomicTypeName, promotes: boolean): Atomic {
  if (typeof value !== "object" && !promotes) return value;
  if (typeof value === "number" && target === "double") return new Double(value);
  const type = typeOfAtomic(value);
  if (type === target) return value;
  if (type === "untypedAtomic") return convertUntyped(value, target);
  const source = promotes ? promotionSource(target) : undefined;
  return source !== undefined && derivesFrom(type, source) ? castAtomic(value, target) : value;
}

/** Gives the error of a value that does not cast the `code` of the type check that the cast served. */
export function asMismatch(error: unknown, code: string): unknown {
  return error instanceof XQueryError && error.code === "FORG0001" ? newError(code, error.message) : error;
}

export interface Conversion {
  readonly target: AtomicTypeName;
  readonly promotes: boolean;
  readonly castCode?: string;
}

export function applyConversion(value: Atomic, { target, promotes, castCode }: Conversion): Atomic {
  try {
    return convertAtomic(value, target, promotes);
  } catch (error) {
    throw castCode === undefined ? error : asMismatch(error, castCode);
  }
}

function convertUntyped(value: Atomic, target: AtomicTypeName): Atomic {
  if (target === "anyAtomicType") return value;
  if (target === "QName" || target === "NOTATION") {
    fail("XPTY0117", `the untyped value "${value}" cannot be converted to xs:${target}, which depends on namespaces`);
  }
  return castAtomic(value, target === "numeric" ? "double" : target);
}
