import { DateTime, dateTimeFromEpoch } from "../atomic/date-time.js";
import type { Duration } from "../atomic/duration.js";
import { parseDateTime, readTimezone } from "../cast/dates.js";
import { readDuration } from "../cast/durations.js";
import { fail } from "../errors/errors.js";
import { checkType } from "../errors/option-types.js";
import type { DynamicContext, RunState } from "../run/context.js";

function checkTimezone(minutes: number, written: unknown): number {
  if (Number.isInteger(minutes) && Math.abs(minutes) <= 14 * 60) return minutes + 0;
  return fail(
    "FODT0003",
    `${String(written)} is not a timezone: that is a whole number of minutes, within 14 hours of UTC`,
  );
}

/** Minutes east of UTC. */
export function timezoneOfDuration(duration: Duration): number {
  return checkTimezone(duration.nanoseconds === 0 ? duration.seconds / 60 : Number.NaN, duration);
}

function readTimezoneOption(option: number | string): number {
  if (typeof option === "number") return checkTimezone(option, option);
  checkType("the option timezone", option, "string");
  const duration = readDuration(option, "dayTimeDuration");
  if (duration !== undefined) return timezoneOfDuration(duration);
  return checkTimezone(readTimezone(option, 0) ?? Number.NaN, `"${option}"`);
}

/** The `timezone` option; else that of a `now` given as text; else the host's. */
function findTimezone({ options: { timezone, now } }: DynamicContext): number {
  if (timezone !== undefined) return readTimezoneOption(timezone);
  const stated = typeof now === "string" ? parseDateTime(now).timezone : undefined;
  return stated ?? 0 - Math.round(new Date().getTimezoneOffset());
}

/** A `Date` may come from another realm, where `instanceof` does not know it. */
function isInstant(now: Date): boolean {
  return typeof now === "number" || typeof now.getTime === "function";
}

function readClock(context: DynamicContext): DateTime {
  const now = context.options.now ?? new Date();
  const timezone = implicitTimezone(context);
  const isValid = typeof now === "string" || (isInstant(now) && Number.isFinite(Number(now)));
  if (!isValid) fail("FORG0001", "the option `now` is not a valid date");
  const value = typeof now === "string" ? parseDateTime(now) : dateTimeFromEpoch(Number(now), timezone);
  return new DateTime(
    "dateTimeStamp",
    value.dayNumber,
    value.secondOfDay,
    value.nanosecond,
    value.timezone ?? timezone,
  );
}

const TIMEZONE: RunState<number> = { create: findTimezone };
const NOW: RunState<DateTime> = { create: readClock };

/** Minutes east of UTC. */
export function implicitTimezone(context: DynamicContext): number {
  return context.state(TIMEZONE);
}

/** The same throughout a run. */
export function currentDateTime(context: DynamicContext): DateTime {
  return context.state(NOW);
}
