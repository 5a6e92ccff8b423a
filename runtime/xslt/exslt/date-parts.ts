import { type CivilDate, civilDateOf, dayNumberOf, daysInMonth, weekdayOf } from "../../atomic/calendar.js";
import type { DateTime, DateTimeTypeName } from "../../atomic/date-time.js";
import { projectDateTime, readDateTime } from "../../cast/dates.js";
import { DAY_NAMES, MONTH_NAMES } from "../../format/english.js";

const WITH_DAY: readonly DateTimeTypeName[] = ["dateTime", "date"];
export const WITH_YEAR: readonly DateTimeTypeName[] = ["dateTime", "date", "gYearMonth", "gYear"];
const WITH_MONTH: readonly DateTimeTypeName[] = ["dateTime", "date", "gYearMonth", "gMonth", "gMonthDay"];
const WITH_DAY_OF_MONTH: readonly DateTimeTypeName[] = ["dateTime", "date", "gMonthDay", "gDay"];
const WITH_TIME: readonly DateTimeTypeName[] = ["dateTime", "time"];

/** The value that `text` is of the first of the types that fits. */
export function readAnyDate(text: string, types: readonly DateTimeTypeName[]): DateTime | undefined {
  for (const type of types) {
    const value = readDateTime(text.trim(), type);
    if (value !== undefined) return value;
  }
  return undefined;
}

type Part<T> = readonly [types: readonly DateTimeTypeName[], read: (date: CivilDate, value: DateTime) => T];

function dayInYear(dayNumber: number): number {
  return dayNumber - dayNumberOf(civilDateOf(dayNumber).year, 1, 1) + 1;
}
function dayName({ dayNumber }: DateTime): string {
  return DAY_NAMES[weekdayOf(dayNumber) - 1];
}

const NUMBERS: Readonly<Record<string, Part<number>>> = {
  year: [WITH_YEAR, ({ year }) => year],
  "month-in-year": [WITH_MONTH, ({ month }) => month],
  // A week belongs to the year of its Thursday.
  "week-in-year": [WITH_DAY, (_, { dayNumber }) => Math.ceil(dayInYear(dayNumber + 4 - weekdayOf(dayNumber)) / 7)],
  "week-in-month": [WITH_DAY, ({ day }, { dayNumber }) => Math.ceil((day - weekdayOf(dayNumber)) / 7) + 1],
  "day-in-year": [WITH_DAY, (_, { dayNumber }) => dayInYear(dayNumber)],
  "day-in-month": [WITH_DAY_OF_MONTH, ({ day }) => day],
  "day-of-week-in-month": [WITH_DAY, ({ day }) => Math.ceil(day / 7)],
  "day-in-week": [WITH_DAY, (_, { dayNumber }) => (weekdayOf(dayNumber) % 7) + 1],
  "hour-in-day": [WITH_TIME, (_, { secondOfDay }) => Math.floor(secondOfDay / 3600)],
  "minute-in-hour": [WITH_TIME, (_, { secondOfDay }) => Math.floor(secondOfDay / 60) % 60],
  "second-in-minute": [WITH_TIME, (_, { secondOfDay, nanosecond }) => (secondOfDay % 60) + nanosecond / 1e9],
};

const TEXTS: Readonly<Record<string, Part<string>>> = {
  date: [WITH_DAY, (_, value) => projectDateTime(value, "date").toString()],
  time: [WITH_TIME, (_, value) => projectDateTime(value, "time").toString()],
  "month-name": [WITH_MONTH, ({ month }) => MONTH_NAMES[month - 1]],
  "month-abbreviation": [WITH_MONTH, ({ month }) => MONTH_NAMES[month - 1].slice(0, 3)],
  "day-name": [WITH_DAY, (_, value) => dayName(value)],
  "day-abbreviation": [WITH_DAY, (_, value) => dayName(value).slice(0, 3)],
};

function partOf<T>(text: string, [types, read]: Part<T>): T | undefined {
  const value = readAnyDate(text, types);
  return value && read(civilDateOf(value.dayNumber), value);
}

export const NUMERIC_DATE_PARTS: readonly string[] = /* @__PURE__ */ Object.keys(NUMBERS);
export const TEXTUAL_DATE_PARTS: readonly string[] = /* @__PURE__ */ Object.keys(TEXTS);

export function exsltDateNumber(text: string | undefined, part: string): number {
  return partOf(text ?? "", NUMBERS[part]) ?? Number.NaN;
}

export function exsltDateText(text: string | undefined, part: string): string {
  return partOf(text ?? "", TEXTS[part]) ?? "";
}

export function exsltLeapYear(text = ""): boolean {
  return partOf(text, [WITH_YEAR, ({ year }) => daysInMonth(year, 2) === 29]) ?? false;
}
