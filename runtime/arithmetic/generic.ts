import { type Atomic, typeOfAtomic } from "../atomic/atomic.js";
import { type DateTime, primitiveDateTimeType } from "../atomic/date-time.js";
import type { Duration } from "../atomic/duration.js";
import type { Integer } from "../atomic/integer.js";
import { isNumeric, numericToDouble } from "../atomic/numeric.js";
import { fail } from "../errors/errors.js";
import type { DynamicContext } from "../run/context.js";
import { addDurationToDate, subtractDates, subtractDurationFromDate } from "./dates.js";
import { addDurations, divideDuration, divideDurations, multiplyDuration, subtractDurations } from "./durations.js";
import { addIntegers, subtractIntegers } from "./integers.js";
import {
  addNumerics,
  divideNumerics,
  integerDivideNumerics,
  modNumerics,
  multiplyNumerics,
  subtractNumerics,
} from "./numerics.js";

// The operators on atomic values of any types but xs:untypedAtomic (XPath 3.1, B.2).

/** Whether the value is of one of the two subtypes of xs:duration, which alone have arithmetic. */
export function isOrderedDuration(value: Atomic): value is Duration {
  return typeof value === "object" && value.kind === "duration" && value.type !== "duration";
}

function isDate(value: Atomic): value is DateTime {
  if (typeof value !== "object" || value.kind !== "dateTime") return false;
  return primitiveDateTimeType(value) === "dateTime" || value.type === "date" || value.type === "time";
}

function canShift(value: DateTime, duration: Duration): boolean {
  return value.type !== "time" || duration.type === "dayTimeDuration";
}

function failOperands(operator: string, left: Atomic, right: Atomic): never {
  return fail("XPTY0004", `"${operator}" is not defined for xs:${typeOfAtomic(left)} and xs:${typeOfAtomic(right)}`);
}

export function addAtomics(left: Atomic, right: Atomic): Atomic {
  if (typeof left === "number" && typeof right === "number") return addIntegers(left, right);
  return isNumeric(left) && isNumeric(right) ? addNumerics(left, right) : addTemporals(left, right);
}

function addTemporals(left: Atomic, right: Atomic): Atomic {
  if (isDate(left) && isOrderedDuration(right) && canShift(left, right)) return addDurationToDate(left, right);
  if (isOrderedDuration(left) && isDate(right) && canShift(right, left)) return addDurationToDate(right, left);
  if (isOrderedDuration(left) && isOrderedDuration(right) && left.type === right.type) return addDurations(left, right);
  return failOperands("+", left, right);
}

export function subtractAtomics(left: Atomic, right: Atomic, context: DynamicContext): Atomic {
  if (typeof left === "number" && typeof right === "number") return subtractIntegers(left, right);
  return isNumeric(left) && isNumeric(right) ? subtractNumerics(left, right) : subtractTemporals(left, right, context);
}

function subtractTemporals(left: Atomic, right: Atomic, context: DynamicContext): Atomic {
  if (isDate(left) && isOrderedDuration(right) && canShift(left, right)) return subtractDurationFromDate(left, right);
  if (isDate(left) && isDate(right) && primitiveDateTimeType(left) === primitiveDateTimeType(right)) {
    return subtractDates(left, right, context);
  }
  if (isOrderedDuration(left) && isOrderedDuration(right) && left.type === right.type) {
    return subtractDurations(left, right);
  }
  return failOperands("-", left, right);
}

export function multiplyAtomics(left: Atomic, right: Atomic): Atomic {
  if (isNumeric(left) && isNumeric(right)) return multiplyNumerics(left, right);
  if (isOrderedDuration(left) && isNumeric(right)) return multiplyDuration(left, numericToDouble(right));
  if (isNumeric(left) && isOrderedDuration(right)) return multiplyDuration(right, numericToDouble(left));
  return failOperands("*", left, right);
}

export function divideAtomics(left: Atomic, right: Atomic): Atomic {
  if (isNumeric(left) && isNumeric(right)) return divideNumerics(left, right);
  if (isOrderedDuration(left) && isNumeric(right)) return divideDuration(left, numericToDouble(right));
  if (isOrderedDuration(left) && isOrderedDuration(right) && left.type === right.type) {
    return divideDurations(left, right);
  }
  return failOperands("div", left, right);
}

export function integerDivideAtomics(left: Atomic, right: Atomic): Integer {
  return isNumeric(left) && isNumeric(right) ? integerDivideNumerics(left, right) : failOperands("idiv", left, right);
}

export function modAtomics(left: Atomic, right: Atomic): Atomic {
  return isNumeric(left) && isNumeric(right) ? modNumerics(left, right) : failOperands("mod", left, right);
}
