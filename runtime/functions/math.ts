import type { Numeric } from "../atomic/atomic.js";
import { numericToDouble } from "../atomic/numeric.js";

export function mathPi(): number {
  return Math.PI;
}

export function mathExp(value: number | undefined): number | undefined {
  return value === undefined ? undefined : Math.exp(value);
}

export function mathExp10(value: number | undefined): number | undefined {
  return value === undefined ? undefined : power(10, value);
}

export function mathLog(value: number | undefined): number | undefined {
  return value === undefined ? undefined : Math.log(value);
}

export function mathLog10(value: number | undefined): number | undefined {
  return value === undefined ? undefined : Math.log10(value);
}

export function mathSqrt(value: number | undefined): number | undefined {
  return value === undefined ? undefined : Math.sqrt(value);
}

export function mathSin(value: number | undefined): number | undefined {
  return value === undefined ? undefined : Math.sin(value);
}

export function mathCos(value: number | undefined): number | undefined {
  return value === undefined ? undefined : Math.cos(value);
}

export function mathTan(value: number | undefined): number | undefined {
  return value === undefined ? undefined : Math.tan(value);
}

export function mathAsin(value: number | undefined): number | undefined {
  return value === undefined ? undefined : Math.asin(value);
}

export function mathAcos(value: number | undefined): number | undefined {
  return value === undefined ? undefined : Math.acos(value);
}

export function mathAtan(value: number | undefined): number | undefined {
  return value === undefined ? undefined : Math.atan(value);
}

export function mathAtan2(y: number, x: number): number {
  return Math.atan2(y, x);
}

function power(base: number, exponent: number): number {
  // IEEE 754 gives 1 for these, where JavaScript gives NaN.
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  // Engines miss some whole powers of ten by an ulp.
  if (base === 10 && Number.isSafeInteger(exponent)) return Number(`1e${exponent}`);
  return base ** exponent;
}

export function mathPow(base: number | undefined, exponent: Numeric): number | undefined {
  return base === undefined ? undefined : power(base, numericToDouble(exponent));
}
