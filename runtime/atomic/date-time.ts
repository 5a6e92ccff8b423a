import { fail } from "../errors/errors.js";
import { civilDateOf, dayNumberOf, fractionToString, MAX_YEAR, SECONDS_PER_DAY } from "./calendar.js";

export type DateTimeTypeName =
  "dateTime" | "dateTimeStamp" | "date" | "time" | "gYearMonth" | "gYear" | "gMonthDay" | "gDay" | "gMonth";

/** The leap year in which comparisons place a value that has no year (Functions and Operators 9.4). */
export const REFERENCE_YEAR = 1972;
/** The day number of 1972-12-31, on which every xs:time lies. */
export const REFERENCE_DAY = 1095;

/** Any date or time, as the local time at which it starts. Components that its type lacks have reference values. */
export class DateTime {
  readonly kind = "dateTime";

  constructor(
    readonly type: DateTimeTypeName,
    /** Days since 1970-01-01. */
    readonly dayNumber: number,
    readonly secondOfDay: number,
    readonly nanosecond: number,
    /** Minutes east of UTC. */
    readonly timezone: number | undefined,
  ) {}

  toString(): string {
    return localPartToString(this) + timezoneToString(this.timezone);
  }

  toJSON(): string {
    return this.toString();
  }
}

function twoDigits(value: number): string {
  return value < 10 ? `0${value}` : String(value);
}

function timeToString({ secondOfDay, nanosecond }: DateTime): string {
  const hour = twoDigits(Math.floor(secondOfDay / 3600));
  const minute = twoDigits(Math.floor(secondOfDay / 60) % 60);
  return `${hour}:${minute}:${twoDigits(secondOfDay % 60)}${fractionToString(nanosecond)}`;
}

function localPartToString(value: DateTime): string {
  const date = civilDateOf(value.dayNumber);
  const year = (date.year < 0 ? "-" : "") + String(Math.abs(date.year)).padStart(4, "0");
  const month = twoDigits(date.month);
  const day = twoDigits(date.day);
  switch (value.type) {
    case "dateTime":
    case "dateTimeStamp":
      return `${year}-${month}-${day}T${timeToString(value)}`;
    case "date":
      return `${year}-${month}-${day}`;
    case "time":
      return timeToString(value);
    case "gYearMonth":
      return `${year}-${month}`;
    case "gYear":
      return year;
    case "gMonthDay":
      return `--${month}-${day}`;
    case "gDay":
      return `---${day}`;
    case "gMonth":
      return `--${month}`;
  }
}

function timezoneToString(timezone: number | undefined): string {
  if (timezone === undefined) return "";
  if (timezone === 0) return "Z";
  const minutes = Math.abs(timezone);
  return `${timezone < 0 ? "-" : "+"}${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`;
}

/** The whole seconds since 1970-01-01T00:00:00Z. With `nanosecond`, this identifies the instant. */
export function epochSecondsOf(value: DateTime, implicitTimezone: number): number {
  return value.dayNumber * SECONDS_PER_DAY + value.secondOfDay - (value.timezone ?? implicitTimezone) * 60;
}

/** Negative, zero or positive, by starting instant. The caller checks that the types are comparable. */
export function compareDateTimes(left: DateTime, right: DateTime, implicitTimezone: number): number {
  const seconds = epochSecondsOf(left, implicitTimezone) - epochSecondsOf(right, implicitTimezone);
  return seconds === 0 ? left.nanosecond - right.nanosecond : seconds;
}

/** Two values are comparable when these are the same. */
export function primitiveDateTimeType(value: DateTime): DateTimeTypeName {
  return value.type === "dateTimeStamp" ? "dateTime" : value.type;
}

export function failYearRange(): never {
  return fail("FODT0001", `the year is outside the supported range, -${MAX_YEAR} to ${MAX_YEAR}`);
}

const FIRST_DAY = /* @__PURE__ */ dayNumberOf(-MAX_YEAR, 1, 1);
const LAST_DAY = /* @__PURE__ */ dayNumberOf(MAX_YEAR, 12, 31);

export function checkDayNumber(dayNumber: number): number {
  return dayNumber >= FIRST_DAY && dayNumber <= LAST_DAY ? dayNumber : failYearRange();
}

/** The xs:dateTime of a JavaScript time value, such as `date.getTime()`, seen from a timezone. */
export function dateTimeFromEpoch(milliseconds: number, timezone = 0): DateTime {
  const seconds = Math.floor(milliseconds / 1000);
  const local = seconds + timezone * 60;
  const dayNumber = Math.floor(local / SECONDS_PER_DAY);
  const nanosecond = (milliseconds - seconds * 1000) * 1_000_000;
  return new DateTime("dateTime", dayNumber, local - dayNumber * SECONDS_PER_DAY, nanosecond, timezone);
}
