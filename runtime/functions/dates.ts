import { shiftDate } from "../arithmetic/dates.js";
import { DateTime } from "../atomic/date-time.js";
import { type Duration, dayTimeDuration } from "../atomic/duration.js";
import { projectDateTime } from "../cast/dates.js";
import { fail } from "../errors/errors.js";
import type { DynamicContext } from "../run/context.js";
import { currentDateTime, implicitTimezone, timezoneOfDuration } from "../time/clock.js";

export function currentDate(context: DynamicContext): DateTime {
  return projectDateTime(currentDateTime(context), "date");
}

export function currentTime(context: DynamicContext): DateTime {
  return projectDateTime(currentDateTime(context), "time");
}

export function implicitTimezoneDuration(context: DynamicContext): Duration {
  return dayTimeDuration(implicitTimezone(context) * 60);
}

export function combineDateAndTime(date: DateTime | undefined, time: DateTime | undefined): DateTime | undefined {
  if (date === undefined || time === undefined) return undefined;
  const timezone = date.timezone ?? time.timezone;
  if (time.timezone !== undefined && time.timezone !== timezone) {
    fail("FORG0008", `the date ${date} and the time ${time} have different timezones`);
  }
  return new DateTime("dateTime", date.dayNumber, time.secondOfDay, time.nanosecond, timezone);
}

export function adjustToTimezone(value: DateTime | undefined, timezone: Duration | undefined): DateTime | undefined {
  if (value === undefined) return undefined;
  if (timezone === undefined) return shiftDate(value, 0, 0, undefined);
  const minutes = timezoneOfDuration(timezone);
  return shiftDate(value, (minutes - (value.timezone ?? minutes)) * 60, 0, minutes);
}
