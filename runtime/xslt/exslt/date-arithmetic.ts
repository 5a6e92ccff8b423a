import { type Atomic, atomicToString } from "../../atomic/atomic.js";
import {
  civilDateOf,
  dayNumberOf,
  daysInMonth,
  NANOSECONDS_PER_SECOND,
  SECONDS_PER_DAY,
} from "../../atomic/calendar.js";
import { checkDayNumber, DateTime, type DateTimeTypeName, epochSecondsOf } from "../../atomic/date-time.js";
import { Duration, dayTimeDuration, yearMonthDuration } from "../../atomic/duration.js";
import { readDuration } from "../../cast/durations.js";
import { readAnyDate, WITH_YEAR } from "./date-parts.js";

// A value that is not valid gives "", or NaN.

function readAnyDuration(text: string): Duration | undefined {
  return readDuration(text.trim(), "duration");
}

/** "" where the months and the seconds differ in sign, which no duration can say. */
function durationText(months: number, seconds: number, nanoseconds: number): string {
  const time = dayTimeDuration(seconds, nanoseconds);
  if (months * (time.seconds || time.nanoseconds) < 0) return "";
  const text = new Duration("duration", yearMonthDuration(months).months, time.seconds, time.nanoseconds).toString();
  return text === "PT0S" ? "P0D" : text;
}

export function exsltDuration(seconds: number): string {
  if (!Number.isFinite(seconds)) return "";
  return durationText(0, Math.trunc(seconds), Math.round((seconds % 1) * 1e6) * 1000);
}

export function exsltSeconds(text = ""): number {
  const date = readAnyDate(text, WITH_YEAR);
  if (date !== undefined) return epochSecondsOf(date, 0) + date.nanosecond / NANOSECONDS_PER_SECOND;
  const duration = readAnyDuration(text);
  return duration?.months === 0 ? duration.seconds + duration.nanoseconds / NANOSECONDS_PER_SECOND : Number.NaN;
}

export function exsltSumDurations(values: readonly Atomic[]): string {
  const durations = values.flatMap((value) => readAnyDuration(atomicToString(value)) ?? []);
  if (durations.length === 0 || durations.length < values.length) return "";
  const total = (field: "months" | "seconds" | "nanoseconds"): number =>
    durations.reduce((sum, duration) => sum + duration[field], 0);
  return durationText(total("months"), total("seconds"), total("nanoseconds"));
}

export function exsltAddDuration(left = "", right = ""): string {
  return exsltSumDurations([left, right]);
}

/** As precise as the less precise of the two. */
export function exsltDateDifference(startText = "", endText = ""): string {
  const [start, end] = [readAnyDate(startText, WITH_YEAR), readAnyDate(endText, WITH_YEAR)];
  if (start === undefined || end === undefined) return "";
  const has = (type: DateTimeTypeName): boolean => start.type === type || end.type === type;
  const [from, to] = [civilDateOf(start.dayNumber), civilDateOf(end.dayNumber)];
  if (has("gYear")) return durationText((to.year - from.year) * 12, 0, 0);
  if (has("gYearMonth")) return durationText((to.year - from.year) * 12 + to.month - from.month, 0, 0);
  if (has("date")) return durationText(0, (end.dayNumber - start.dayNumber) * SECONDS_PER_DAY, 0);
  return durationText(0, epochSecondsOf(end, 0) - epochSecondsOf(start, 0), end.nanosecond - start.nanosecond);
}

/** The result is as precise as the date was, or as it must be. */
export function exsltAddToDate(dateText = "", durationText = ""): string {
  const [date, duration] = [readAnyDate(dateText, WITH_YEAR), readAnyDuration(durationText)];
  if (date === undefined || duration === undefined) return "";
  const start = civilDateOf(date.dayNumber);
  const months = start.year * 12 + start.month - 1 + duration.months;
  const year = Math.floor(months / 12);
  const month = months - year * 12 + 1;
  const nanoseconds = date.nanosecond + duration.nanoseconds;
  const carry = Math.floor(nanoseconds / NANOSECONDS_PER_SECOND);
  const seconds = date.secondOfDay + duration.seconds + carry;
  const days = Math.floor(seconds / SECONDS_PER_DAY);
  const dayNumber = checkDayNumber(dayNumberOf(year, month, Math.min(start.day, daysInMonth(year, month))) + days);
  const secondOfDay = seconds - days * SECONDS_PER_DAY;
  const nanosecond = nanoseconds - carry * NANOSECONDS_PER_SECOND;
  const end = civilDateOf(dayNumber);
  // In the order of `WITH_YEAR`.
  const needs = [secondOfDay + nanosecond > 0, end.day > 1, end.month > 1, true];
  const type = WITH_YEAR[Math.min(needs.indexOf(true), WITH_YEAR.indexOf(date.type))];
  return new DateTime(type, dayNumber, secondOfDay, nanosecond, date.timezone).toString();
}
