import {
  civilDateOf,
  dayNumberOf,
  daysInMonth,
  MAX_YEAR,
  NANOSECONDS_PER_SECOND,
  SECONDS_PER_DAY,
} from "../atomic/calendar.js";
import {
  checkDayNumber,
  DateTime,
  epochSecondsOf,
  failYearRange,
  primitiveDateTimeType,
  REFERENCE_DAY,
} from "../atomic/date-time.js";
import { type Duration, dayTimeDuration } from "../atomic/duration.js";
import type { DynamicContext } from "../run/context.js";
import { implicitTimezone } from "../time/clock.js";

// A "date" here is an xs:dateTime, an xs:date or an xs:time.

/** Moves the local time, keeps of it what the type has, and labels it with a timezone. */
export function shiftDate(
  value: DateTime,
  seconds: number,
  nanoseconds: number,
  timezone: number | undefined,
): DateTime {
  const totalNanoseconds = value.nanosecond + nanoseconds;
  const carry = Math.floor(totalNanoseconds / NANOSECONDS_PER_SECOND);
  const nanosecond = totalNanoseconds - carry * NANOSECONDS_PER_SECOND;
  const totalSeconds = value.secondOfDay + carry + (value.type === "time" ? seconds % SECONDS_PER_DAY : seconds);
  const days = Math.floor(totalSeconds / SECONDS_PER_DAY);
  const secondOfDay = totalSeconds - days * SECONDS_PER_DAY;
  if (value.type === "time") return new DateTime("time", REFERENCE_DAY, secondOfDay, nanosecond, timezone);
  const dayNumber = checkDayNumber(value.dayNumber + days);
  if (value.type === "date") return new DateTime("date", dayNumber, 0, 0, timezone);
  return new DateTime("dateTime", dayNumber, secondOfDay, nanosecond, timezone);
}

function addMonths(value: DateTime, months: number): DateTime {
  const date = civilDateOf(value.dayNumber);
  const totalMonths = date.year * 12 + date.month - 1 + months;
  const year = Math.floor(totalMonths / 12);
  if (Math.abs(year) > MAX_YEAR) failYearRange();
  const month = totalMonths - year * 12 + 1;
  const dayNumber = dayNumberOf(year, month, Math.min(date.day, daysInMonth(year, month)));
  return new DateTime(primitiveDateTimeType(value), dayNumber, value.secondOfDay, value.nanosecond, value.timezone);
}

export function addDurationToDate(value: DateTime, duration: Duration): DateTime {
  if (duration.months !== 0) return addMonths(value, duration.months);
  return shiftDate(value, duration.seconds, duration.nanoseconds, value.timezone);
}

export function addDateToDuration(duration: Duration, value: DateTime): DateTime {
  return addDurationToDate(value, duration);
}

export function subtractDurationFromDate(value: DateTime, duration: Duration): DateTime {
  if (duration.months !== 0) return addMonths(value, -duration.months);
  return shiftDate(value, 0 - duration.seconds, 0 - duration.nanoseconds, value.timezone);
}

export function subtractDates(left: DateTime, right: DateTime, context: DynamicContext): Duration {
  // The implicit timezone cancels out unless just one of the values has a timezone.
  const timezone = (left.timezone === undefined) === (right.timezone === undefined) ? 0 : implicitTimezone(context);
  const seconds = epochSecondsOf(left, timezone) - epochSecondsOf(right, timezone);
  return dayTimeDuration(seconds, left.nanosecond - right.nanosecond);
}
