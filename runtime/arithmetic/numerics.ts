import type { Numeric } from "../atomic/atomic.js";
import { Double, Float, isDouble } from "../atomic/floating.js";
import { bareInteger, type Integer } from "../atomic/integer.js";
import { isDecimalValue, numericToDouble, numericToFloat } from "../atomic/numeric.js";
import {
  addDecimals,
  divideDecimals,
  integerDivideDecimals,
  modDecimals,
  multiplyDecimals,
  negateDecimal,
  subtractDecimals,
} from "./decimals.js";
import {
  addFloats,
  divideFloats,
  integerDivideDoubles,
  integerDivideFloats,
  multiplyFloats,
  subtractFloats,
} from "./doubles.js";
import { addIntegers, integerDivideIntegers, modIntegers, multiplyIntegers, subtractIntegers } from "./integers.js";

// The operators on numbers whose types are known only at run time.

export function addNumerics(left: Numeric, right: Numeric): Numeric {
  if (typeof left === "number" && typeof right === "number") return addIntegers(left, right);
  if (isDouble(left) || isDouble(right)) return new Double(numericToDouble(left) + numericToDouble(right));
  if (isDecimalValue(left) && isDecimalValue(right)) return addDecimals(left, right);
  return new Float(addFloats(numericToFloat(left), numericToFloat(right)));
}

export function subtractNumerics(left: Numeric, right: Numeric): Numeric {
  if (typeof left === "number" && typeof right === "number") return subtractIntegers(left, right);
  if (isDouble(left) || isDouble(right)) return new Double(numericToDouble(left) - numericToDouble(right));
  if (isDecimalValue(left) && isDecimalValue(right)) return subtractDecimals(left, right);
  return new Float(subtractFloats(numericToFloat(left), numericToFloat(right)));
}

export function multiplyNumerics(left: Numeric, right: Numeric): Numeric {
  if (typeof left === "number" && typeof right === "number") return multiplyIntegers(left, right);
  if (isDouble(left) || isDouble(right)) return new Double(numericToDouble(left) * numericToDouble(right));
  if (isDecimalValue(left) && isDecimalValue(right)) return multiplyDecimals(left, right);
  return new Float(multiplyFloats(numericToFloat(left), numericToFloat(right)));
}

export function divideNumerics(left: Numeric, right: Numeric): Numeric {
  if (isDouble(left) || isDouble(right)) return new Double(numericToDouble(left) / numericToDouble(right));
  if (isDecimalValue(left) && isDecimalValue(right)) return divideDecimals(left, right);
  return new Float(divideFloats(numericToFloat(left), numericToFloat(right)));
}

export function integerDivideNumerics(left: Numeric, right: Numeric): Integer {
  if (typeof left === "number" && typeof right === "number") return integerDivideIntegers(left, right);
  if (isDouble(left) || isDouble(right)) return integerDivideDoubles(numericToDouble(left), numericToDouble(right));
  if (isDecimalValue(left) && isDecimalValue(right)) return integerDivideDecimals(left, right);
  return integerDivideFloats(numericToFloat(left), numericToFloat(right));
}

export function modNumerics(left: Numeric, right: Numeric): Numeric {
  if (typeof left === "number" && typeof right === "number") return modIntegers(left, right);
  if (isDouble(left) || isDouble(right)) return new Double(numericToDouble(left) % numericToDouble(right));
  if (isDecimalValue(left) && isDecimalValue(right)) return modDecimals(left, right);
  return new Float(numericToFloat(left) % numericToFloat(right));
}

export function negateNumeric(value: Numeric): Numeric {
  if (isDecimalValue(value)) return negateDecimal(value);
  return value.kind === "double" ? new Double(-value.value) : new Float(-value.value);
}

/** Unary plus: the value as its primitive type, or as xs:integer. */
export function plusNumeric(value: Numeric): Numeric {
  return typeof value === "object" && value.kind === "derivedInteger" ? bareInteger(value) : value;
}
