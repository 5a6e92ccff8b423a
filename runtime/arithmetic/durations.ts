import { NANOSECONDS_PER_SECOND } from "../atomic/calendar.js";
import { type Decimal, shiftLeft, shortestDecimal } from "../atomic/decimal.js";
import { type Duration, dayTimeDuration, yearMonthDuration } from "../atomic/duration.js";
import type { Integer } from "../atomic/integer.js";
import { fail } from "../errors/errors.js";
import { divideDecimals } from "./decimals.js";
import { absInteger, addIntegers, integerDivideIntegers, modIntegers, multiplyIntegers } from "./integers.js";
import { divideRounding } from "./rounding.js";

// Every duration here is an xs:yearMonthDuration or an xs:dayTimeDuration, and two are of the same type.

/** The length in the type's smallest unit: months or nanoseconds. */
function lengthOf(duration: Duration): Integer {
  if (duration.type === "yearMonthDuration") return duration.months;
  return addIntegers(multiplyIntegers(duration.seconds, NANOSECONDS_PER_SECOND), duration.nanoseconds);
}

/** `duration × numerator / denominator`, to the nearest unit. */
function scaleDuration(duration: Duration, numerator: Integer, denominator: Integer): Duration {
  const product = multiplyIntegers(lengthOf(duration), denominator < 0 ? -numerator : numerator);
  const length = divideRounding(product, absInteger(denominator), "halfUp");
  if (duration.type === "yearMonthDuration") return yearMonthDuration(Number(length));
  const seconds = integerDivideIntegers(length, NANOSECONDS_PER_SECOND);
  return dayTimeDuration(Number(seconds), Number(modIntegers(length, NANOSECONDS_PER_SECOND)));
}

export function addDurations(left: Duration, right: Duration): Duration {
  if (left.type === "yearMonthDuration") return yearMonthDuration(left.months + right.months);
  return dayTimeDuration(left.seconds + right.seconds, left.nanoseconds + right.nanoseconds);
}

export function subtractDurations(left: Duration, right: Duration): Duration {
  if (left.type === "yearMonthDuration") return yearMonthDuration(left.months - right.months);
  return dayTimeDuration(left.seconds - right.seconds, left.nanoseconds - right.nanoseconds);
}

export function multiplyDuration(duration: Duration, factor: number): Duration {
  if (Number.isNaN(factor)) fail("FOCA0005", "cannot multiply a duration by NaN");
  if (!Number.isFinite(factor)) fail("FODT0002", "cannot multiply a duration by infinity");
  const { unscaled, scale } = shortestDecimal(factor);
  return scaleDuration(duration, unscaled, shiftLeft(1, scale));
}

export function multiplyByDuration(factor: number, duration: Duration): Duration {
  return multiplyDuration(duration, factor);
}

export function divideDuration(duration: Duration, divisor: number): Duration {
  if (Number.isNaN(divisor)) fail("FOCA0005", "cannot divide a duration by NaN");
  if (divisor === 0) fail("FODT0002", "cannot divide a duration by zero");
  if (!Number.isFinite(divisor)) return scaleDuration(duration, 0, 1);
  const { unscaled, scale } = shortestDecimal(divisor);
  return scaleDuration(duration, shiftLeft(1, scale), unscaled);
}

export function divideDurations(left: Duration, right: Duration): Decimal {
  return divideDecimals(lengthOf(left), lengthOf(right));
}
