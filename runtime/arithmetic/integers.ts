import { type Integer, normalizeInteger } from "../atomic/integer.js";
import { fail } from "../errors/errors.js";

// Each operator is a fast path, small enough to inline, that leaves the rest to a function of its own.

/** About 1.26 million digits. Without a limit, a few dozen squarings would take minutes. */
const MAX_BITS = 2 ** 22;

export function failDivisionByZero(): never {
  return fail("FOAR0001", "division by zero");
}

export function addIntegers(left: Integer, right: Integer): Integer {
  if (typeof left === "number" && typeof right === "number") {
    const sum = left + right;
    if (sum <= Number.MAX_SAFE_INTEGER && sum >= Number.MIN_SAFE_INTEGER) return sum;
  }
  return addLarge(left, right);
}

function addLarge(left: Integer, right: Integer): Integer {
  return normalizeInteger(BigInt(left) + BigInt(right));
}

export function subtractIntegers(left: Integer, right: Integer): Integer {
  if (typeof left === "number" && typeof right === "number") {
    const difference = left - right;
    if (difference <= Number.MAX_SAFE_INTEGER && difference >= Number.MIN_SAFE_INTEGER) return difference;
  }
  return addLarge(left, -right);
}

export function multiplyIntegers(left: Integer, right: Integer): Integer {
  if (typeof left === "number" && typeof right === "number") {
    // Adding zero turns -0 into 0.
    const product = left * right + 0;
    if (product <= Number.MAX_SAFE_INTEGER && product >= Number.MIN_SAFE_INTEGER) return product;
  }
  return multiplyLarge(left, right);
}

function multiplyLarge(left: Integer, right: Integer): Integer {
  const product = BigInt(left) * BigInt(right);
  if (BigInt.asIntN(MAX_BITS, product) !== product) fail("FOAR0002", `a product has more than ${MAX_BITS} bits`);
  return normalizeInteger(product);
}

export function integerDivideIntegers(left: Integer, right: Integer): Integer {
  // A quotient of safe integers never rounds up to a whole number.
  if (typeof left === "number" && typeof right === "number" && right !== 0) return Math.trunc(left / right) + 0;
  return integerDivideLarge(left, right);
}

function integerDivideLarge(left: Integer, right: Integer): Integer {
  return right === 0 ? failDivisionByZero() : normalizeInteger(BigInt(left) / BigInt(right));
}

export function modIntegers(left: Integer, right: Integer): Integer {
  if (typeof left === "number" && typeof right === "number" && left >= 0 && right > 0) return left % right;
  return modSignedOrLarge(left, right);
}

function modSignedOrLarge(left: Integer, right: Integer): Integer {
  if (right === 0) return failDivisionByZero();
  if (typeof left === "number" && typeof right === "number") return (left % right) + 0;
  return normalizeInteger(BigInt(left) % BigInt(right));
}

export function negateInteger(value: Integer): Integer {
  return typeof value === "number" ? 0 - value : -value;
}

export function absInteger(value: Integer): Integer {
  return value < 0 ? negateInteger(value) : value;
}
