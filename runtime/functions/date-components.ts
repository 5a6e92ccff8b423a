import { civilDateOf, SECONDS_PER_DAY } from "../atomic/calendar.js";
import type { DateTime } from "../atomic/date-time.js";
import { type Decimal, decimal } from "../atomic/decimal.js";
import { type Duration, dayTimeDuration } from "../atomic/duration.js";

function secondsWithFraction(seconds: number, nanoseconds: number): Decimal {
  return nanoseconds === 0 ? decimal(seconds, 0) : decimal(seconds * 1e9 + nanoseconds, 9);
}

/** Rounds towards zero, and is never -0. */
function wholeUnits(amount: number, unit: number): number {
  return Math.trunc(amount / unit) + 0;
}

export function yearOfDate(value: DateTime | undefined): number | undefined {
  return value === undefined ? undefined : civilDateOf(value.dayNumber).year;
}

export function monthOfDate(value: DateTime | undefined): number | undefined {
  return value === undefined ? undefined : civilDateOf(value.dayNumber).month;
}

export function dayOfDate(value: DateTime | undefined): number | undefined {
  return value === undefined ? undefined : civilDateOf(value.dayNumber).day;
}

export function hoursOfTime(value: DateTime | undefined): number | undefined {
  return value === undefined ? undefined : wholeUnits(value.secondOfDay, 3600);
}

export function minutesOfTime(value: DateTime | undefined): number | undefined {
  return value === undefined ? undefined : wholeUnits(value.secondOfDay % 3600, 60);
}

export function secondsOfTime(value: DateTime | undefined): Decimal | undefined {
  return value === undefined ? undefined : secondsWithFraction(value.secondOfDay % 60, value.nanosecond);
}

export function timezoneOfDate(value: DateTime | undefined): Duration | undefined {
  return value?.timezone === undefined ? undefined : dayTimeDuration(value.timezone * 60);
}

export function yearsOfDuration(value: Duration | undefined): number | undefined {
  return value === undefined ? undefined : wholeUnits(value.months, 12);
}

export function monthsOfDuration(value: Duration | undefined): number | undefined {
  return value === undefined ? undefined : wholeUnits(value.months % 12, 1);
}

export function daysOfDuration(value: Duration | undefined): number | undefined {
  return value === undefined ? undefined : wholeUnits(value.seconds, SECONDS_PER_DAY);
}

export function hoursOfDuration(value: Duration | undefined): number | undefined {
  return value === undefined ? undefined : wholeUnits(value.seconds % SECONDS_PER_DAY, 3600);
}

export function minutesOfDuration(value: Duration | undefined): number | undefined {
  return value === undefined ? undefined : wholeUnits(value.seconds % 3600, 60);
}

export function secondsOfDuration(value: Duration | undefined): Decimal | undefined {
  return value === undefined ? undefined : secondsWithFraction(value.seconds % 60, value.nanoseconds);
}
