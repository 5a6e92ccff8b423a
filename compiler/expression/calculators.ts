import { type AtomicTypeName, derivesFrom } from "../../runtime/atomic/type-names.js";
import type { HelperName } from "../library/declare.js";

export type ArithmeticOperator = "+" | "-" | "*" | "div" | "idiv" | "mod";

/** One arithmetic operator on one pair of types. */
export interface Calculator {
  /** What `explain` prints, such as `i+i`. */
  readonly code: string;
  /** The types that the helper takes, in bare form. The type checker promotes the operands to them. */
  readonly left: AtomicTypeName;
  readonly right: AtomicTypeName;
  readonly result: AtomicTypeName;
  /** Whether the result is never of a subtype of `result`. */
  readonly exact: boolean;
  /** Takes the two operands, then the dynamic context if `needsContext`. */
  readonly helper: HelperName;
  readonly needsContext: boolean;
}

/** The types that arithmetic tells apart, each before its supertypes, with their abbreviations in a code. */
const OPERANDS = [
  ["integer", "i"],
  ["decimal", "c"],
  ["float", "f"],
  ["double", "d"],
  ["numeric", "n"],
  ["dateTime", "dateTime"],
  ["date", "date"],
  ["time", "time"],
  ["yearMonthDuration", "months"],
  ["dayTimeDuration", "seconds"],
  ["duration", "duration"],
] as const;

type Operand = (typeof OPERANDS)[number][0] | "anyAtomicType";
type NumericOperand = "integer" | "decimal" | "float" | "double" | "numeric";

const HELPERS: Readonly<Record<NumericOperand | "anyAtomicType", Readonly<Record<ArithmeticOperator, HelperName>>>> = {
  integer: {
    "+": "addIntegers",
    "-": "subtractIntegers",
    "*": "multiplyIntegers",
    div: "divideDecimals",
    idiv: "integerDivideIntegers",
    mod: "modIntegers",
  },
  decimal: {
    "+": "addDecimals",
    "-": "subtractDecimals",
    "*": "multiplyDecimals",
    div: "divideDecimals",
    idiv: "integerDivideDecimals",
    mod: "modDecimals",
  },
  float: {
    "+": "addFloats",
    "-": "subtractFloats",
    "*": "multiplyFloats",
    div: "divideFloats",
    idiv: "integerDivideFloats",
    mod: "modDoubles",
  },
  double: {
    "+": "addDoubles",
    "-": "subtractDoubles",
    "*": "multiplyDoubles",
    div: "divideDoubles",
    idiv: "integerDivideDoubles",
    mod: "modDoubles",
  },
  numeric: {
    "+": "addNumerics",
    "-": "subtractNumerics",
    "*": "multiplyNumerics",
    div: "divideNumerics",
    idiv: "integerDivideNumerics",
    mod: "modNumerics",
  },
  anyAtomicType: {
    "+": "addAtomics",
    "-": "subtractAtomics",
    "*": "multiplyAtomics",
    div: "divideAtomics",
    idiv: "integerDivideAtomics",
    mod: "modAtomics",
  },
};

function operandOf(type: AtomicTypeName): Operand | undefined {
  if (type === "untypedAtomic") return "double";
  if (type === "anyAtomicType" || type === "error") return "anyAtomicType";
  return OPERANDS.find(([operand]) => derivesFrom(type, operand))?.[0];
}

function isNumeric(operand: Operand): operand is NumericOperand {
  return derivesFrom(operand, "numeric");
}

function isDuration(operand: Operand): boolean {
  return operand === "yearMonthDuration" || operand === "dayTimeDuration";
}

function calculator(
  operator: ArithmeticOperator,
  left: Operand,
  right: Operand,
  result: AtomicTypeName,
  helper: HelperName,
): Calculator {
  const abbreviate = (operand: Operand): string => OPERANDS.find(([type]) => type === operand)?.[1] ?? "a";
  const symbol = operator.length > 1 ? ` ${operator} ` : operator;
  // Two operands that are known only as decimals may both be integers.
  const exact = result === "decimal" ? operator === "div" : result !== "numeric" && result !== "anyAtomicType";
  const needsContext = helper === "subtractDates" || helper === "subtractAtomics";
  return { code: abbreviate(left) + symbol + abbreviate(right), left, right, result, exact, helper, needsContext };
}

/** Decides by the operands' types at run time. */
export function genericCalculator(operator: ArithmeticOperator): Calculator {
  const result = operator === "idiv" ? "integer" : operator === "mod" ? "numeric" : "anyAtomicType";
  return calculator(operator, "anyAtomicType", "anyAtomicType", result, HELPERS.anyAtomicType[operator]);
}

function numericCalculator(operator: ArithmeticOperator, left: NumericOperand, right: NumericOperand): Calculator {
  const widestFirst = ["double", "numeric", "float", "decimal"] as const;
  const common = widestFirst.find((type) => type === left || type === right) ?? "integer";
  const widened = operator === "div" && common === "integer" ? "decimal" : common;
  return calculator(operator, common, common, operator === "idiv" ? "integer" : widened, HELPERS[common][operator]);
}

function canShift(date: Operand, duration: Operand): boolean {
  return date === "time"
    ? duration === "dayTimeDuration"
    : (date === "dateTime" || date === "date") && isDuration(duration);
}

function temporalCalculator(operator: ArithmeticOperator, left: Operand, right: Operand): Calculator | undefined {
  const areDurations = left === right && isDuration(left);
  const isScaled = isDuration(left) && isNumeric(right);
  switch (operator) {
    case "+":
      if (areDurations) return calculator(operator, left, right, left, "addDurations");
      if (canShift(left, right)) return calculator(operator, left, right, left, "addDurationToDate");
      return canShift(right, left) ? calculator(operator, left, right, right, "addDateToDuration") : undefined;
    case "-":
      if (areDurations) return calculator(operator, left, right, left, "subtractDurations");
      if (canShift(left, right)) return calculator(operator, left, right, left, "subtractDurationFromDate");
      if (left !== right || !canShift(left, "dayTimeDuration")) return undefined;
      return calculator(operator, left, right, "dayTimeDuration", "subtractDates");
    case "*":
      if (isScaled) return calculator(operator, left, "double", left, "multiplyDuration");
      if (!isNumeric(left) || !isDuration(right)) return undefined;
      return calculator(operator, "double", right, right, "multiplyByDuration");
    case "div":
      if (areDurations) return calculator(operator, left, right, "decimal", "divideDurations");
      return isScaled ? calculator(operator, left, "double", left, "divideDuration") : undefined;
    default:
      return undefined;
  }
}

/** The most specific calculator for operands of these static types; `undefined` if no such values have the operator. */
export function selectCalculator(
  operator: ArithmeticOperator,
  leftType: AtomicTypeName,
  rightType: AtomicTypeName,
): Calculator | undefined {
  const left = operandOf(leftType);
  const right = operandOf(rightType);
  if (left === undefined || right === undefined) return undefined;
  if (isNumeric(left) && isNumeric(right)) return numericCalculator(operator, left, right);
  const isOpen = [left, right].some((operand) => operand === "anyAtomicType" || operand === "duration");
  if (!isOpen) return temporalCalculator(operator, left, right);
  // Only a number can be added to a number, or be the result of dividing one.
  const givesNumber = operator === "*" ? false : isNumeric(left) || (operator !== "div" && isNumeric(right));
  const generic = genericCalculator(operator);
  return givesNumber && generic.result === "anyAtomicType" ? { ...generic, result: "numeric" } : generic;
}
