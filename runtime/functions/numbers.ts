import { negateDecimal } from "../arithmetic/decimals.js";
import { type RoundingMode, roundDecimalTo, roundDoubleTo } from "../arithmetic/rounding.js";
import type { DecimalValue, Numeric } from "../atomic/atomic.js";
import { toDecimal, unscaledOf } from "../atomic/decimal.js";
import { boxDouble, boxFloat, type Double, type Float } from "../atomic/floating.js";
import { bareInteger, type Integer } from "../atomic/integer.js";
import { isDecimalValue } from "../atomic/numeric.js";

function sameTypeAs(original: Double | Float, value: number): Double | Float {
  return original.kind === "double" ? boxDouble(value) : boxFloat(value);
}

function roundExactly(value: DecimalValue, precision: Integer, mode: RoundingMode): DecimalValue {
  if (typeof value === "object" && value.kind === "decimal") return roundDecimalTo(value, Number(precision), mode);
  return roundIntegerTo(bareInteger(value), precision, mode);
}

function roundIntegerTo(value: Integer, precision: Integer, mode: RoundingMode): Integer {
  return precision >= 0 ? value : roundDecimalTo(toDecimal(value), Number(precision), mode).unscaled;
}

export function absDouble(value: number): number {
  return Math.abs(value);
}

export function absDecimal(value: DecimalValue): DecimalValue {
  if (unscaledOf(value) < 0) return negateDecimal(value);
  return typeof value === "object" && value.kind === "derivedInteger" ? value.value : value;
}

export function absNumeric(value: Numeric | undefined): Numeric | undefined {
  if (value === undefined) return undefined;
  return isDecimalValue(value) ? absDecimal(value) : sameTypeAs(value, Math.abs(value.value));
}

/** The floor and the ceiling of an integer. */
export function wholeInteger(value: Integer): Integer {
  return value;
}

export function floorDouble(value: number): number {
  return Math.floor(value);
}

export function floorDecimal(value: DecimalValue): DecimalValue {
  return roundExactly(value, 0, "floor");
}

export function floorNumeric(value: Numeric | undefined): Numeric | undefined {
  if (value === undefined) return undefined;
  return isDecimalValue(value) ? floorDecimal(value) : sameTypeAs(value, Math.floor(value.value));
}

export function ceilingDouble(value: number): number {
  return Math.ceil(value);
}

export function ceilingDecimal(value: DecimalValue): DecimalValue {
  return roundExactly(value, 0, "ceiling");
}

export function ceilingNumeric(value: Numeric | undefined): Numeric | undefined {
  if (value === undefined) return undefined;
  return isDecimalValue(value) ? ceilingDecimal(value) : sameTypeAs(value, Math.ceil(value.value));
}

export function roundInteger(value: Integer, precision: Integer): Integer {
  return roundIntegerTo(value, precision, "halfUp");
}

export function roundDouble(value: number, precision: Integer): number {
  return precision === 0 ? Math.round(value) : roundDoubleTo(value, Number(precision), "halfUp");
}

export function roundDecimal(value: DecimalValue, precision: Integer): DecimalValue {
  return roundExactly(value, precision, "halfUp");
}

export function roundNumeric(value: Numeric | undefined, precision: Integer): Numeric | undefined {
  if (value === undefined) return undefined;
  return isDecimalValue(value)
    ? roundDecimal(value, precision)
    : sameTypeAs(value, roundDouble(value.value, precision));
}

export function roundIntegerToEven(value: Integer, precision: Integer): Integer {
  return roundIntegerTo(value, precision, "halfEven");
}

export function roundDoubleToEven(value: number, precision: Integer): number {
  return roundDoubleTo(value, Number(precision), "halfEven");
}

export function roundDecimalToEven(value: DecimalValue, precision: Integer): DecimalValue {
  return roundExactly(value, precision, "halfEven");
}

export function roundNumericToEven(value: Numeric | undefined, precision: Integer): Numeric | undefined {
  if (value === undefined) return undefined;
  if (isDecimalValue(value)) return roundDecimalToEven(value, precision);
  return sameTypeAs(value, roundDoubleToEven(value.value, precision));
}
