import type { Integer } from "../atomic/integer.js";
import { truncateDouble } from "../cast/numbers.js";
import { fail } from "../errors/errors.js";
import { failDivisionByZero } from "./integers.js";

export function addDoubles(left: number, right: number): number {
  return left + right;
}

export function subtractDoubles(left: number, right: number): number {
  return left - right;
}

export function multiplyDoubles(left: number, right: number): number {
  return left * right;
}

export function divideDoubles(left: number, right: number): number {
  return left / right;
}

export function modDoubles(left: number, right: number): number {
  return left % right;
}

export function integerDivideDoubles(left: number, right: number): Integer {
  return truncateQuotient(left / right, right);
}

export function addFloats(left: number, right: number): number {
  return Math.fround(left + right);
}

export function subtractFloats(left: number, right: number): number {
  return Math.fround(left - right);
}

export function multiplyFloats(left: number, right: number): number {
  return Math.fround(left * right);
}

export function divideFloats(left: number, right: number): number {
  return Math.fround(left / right);
}

export function integerDivideFloats(left: number, right: number): Integer {
  return truncateQuotient(Math.fround(left / right), right);
}

function truncateQuotient(quotient: number, divisor: number): Integer {
  if (Number.isFinite(quotient)) return truncateDouble(quotient);
  return divisor === 0 ? failDivisionByZero() : fail("FOAR0002", "the quotient of idiv is NaN or infinite");
}
