import { civilDateOf, dayNumberOf, daysInMonth, MAX_YEAR, SECONDS_PER_DAY } from "../atomic/calendar.js";
import { checkDayNumber, DateTime, type DateTimeTypeName, REFERENCE_DAY, REFERENCE_YEAR } from "../atomic/date-time.js";
import { trimWhitespace } from "../atomic/whitespace.js";
import { COLON, HYPHEN, LETTER_T, LETTER_Z, PLUS, POINT, ZERO } from "../text/characters.js";
import { digitsValue, endOfDigits, nanosecondsOf, twoDigitsAt } from "./digits.js";
import { failInvalid } from "./invalid.js";

// Each reader takes trimmed text and an offset into it, and gives `undefined` for a wrong form.

const MAX_YEAR_DIGITS = 8;

/** The two digits after a separator, or -1. */
function fieldAt(text: string, offset: number, separator: number): number {
  return offset + 2 < text.length && text.charCodeAt(offset) === separator ? twoDigitsAt(text, offset + 1) : -1;
}

/** Minutes east of UTC, from a timezone that ends the text. */
export function readTimezone(text: string, offset: number): number | undefined {
  const sign = text.charCodeAt(offset);
  if (sign === LETTER_Z) return offset + 1 === text.length ? 0 : undefined;
  if (offset + 6 !== text.length || (sign !== PLUS && sign !== HYPHEN)) return undefined;
  const hours = twoDigitsAt(text, offset + 1);
  const minutes = fieldAt(text, offset + 3, COLON);
  const total = hours * 60 + minutes;
  if (hours < 0 || minutes < 0 || minutes > 59 || total > 14 * 60) return undefined;
  return sign === PLUS ? total : 0 - total;
}

function finish(
  text: string,
  offset: number,
  type: DateTimeTypeName,
  day: number,
  second: number,
  nanosecond: number,
): DateTime | undefined {
  const timezone = offset < text.length ? readTimezone(text, offset) : undefined;
  if (timezone === undefined && (offset < text.length || type === "dateTimeStamp")) return undefined;
  return new DateTime(type, checkDayNumber(day), second, nanosecond, timezone);
}

function readClock(text: string, offset: number, type: DateTimeTypeName, day: number): DateTime | undefined {
  const hour = twoDigitsAt(text, offset);
  const minute = fieldAt(text, offset + 2, COLON);
  const second = fieldAt(text, offset + 5, COLON);
  if (hour < 0 || minute < 0 || minute > 59 || second < 0 || second > 59) return undefined;
  let end = offset + 8;
  let nanosecond = 0;
  if (end < text.length && text.charCodeAt(end) === POINT) {
    const start = end + 1;
    end = endOfDigits(text, start);
    if (end === start) return undefined;
    nanosecond = nanosecondsOf(text, start, end);
  }
  const secondOfDay = hour * 3600 + minute * 60 + second;
  if (secondOfDay < SECONDS_PER_DAY) return finish(text, end, type, day, secondOfDay, nanosecond);
  const isEndOfDay = secondOfDay === SECONDS_PER_DAY && nanosecond === 0;
  return isEndOfDay ? finish(text, end, type, type === "time" ? day : day + 1, 0, 0) : undefined;
}

/** Reads on from the hyphen before the month. */
function readFromMonth(text: string, offset: number, type: DateTimeTypeName, year: number): DateTime | undefined {
  const month = fieldAt(text, offset, HYPHEN);
  if (month < 1 || month > 12) return undefined;
  if (type === "gYearMonth" || type === "gMonth")
    return finish(text, offset + 3, type, dayNumberOf(year, month, 1), 0, 0);
  const day = fieldAt(text, offset + 3, HYPHEN);
  if (day < 1 || day > daysInMonth(year, month)) return undefined;
  const dayNumber = dayNumberOf(year, month, day);
  if (type !== "dateTime" && type !== "dateTimeStamp") return finish(text, offset + 6, type, dayNumber, 0, 0);
  return text.charCodeAt(offset + 6) === LETTER_T ? readClock(text, offset + 7, type, dayNumber) : undefined;
}

function readFromYear(text: string, type: DateTimeTypeName): DateTime | undefined {
  const start = text.charCodeAt(0) === HYPHEN ? 1 : 0;
  const end = endOfDigits(text, start);
  if (end - start < 4 || (end - start > 4 && text.charCodeAt(start) === ZERO)) return undefined;
  // A year out of range is reported once the rest is known to be valid. Its last four digits decide on leap days.
  const magnitude =
    end - start > MAX_YEAR_DIGITS ? MAX_YEAR + 1 + digitsValue(text, end - 4, end) : digitsValue(text, start, end);
  const year = start === 0 ? magnitude : 0 - magnitude;
  return type === "gYear"
    ? finish(text, end, type, dayNumberOf(year, 1, 1), 0, 0)
    : readFromMonth(text, end, type, year);
}

function readDayOfMonth(text: string): DateTime | undefined {
  const day = text.startsWith("--") ? fieldAt(text, 2, HYPHEN) : -1;
  return day < 1 || day > 31 ? undefined : finish(text, 5, "gDay", dayNumberOf(REFERENCE_YEAR, 12, day), 0, 0);
}

export function readDateTime(lexical: string, type: DateTimeTypeName): DateTime | undefined {
  const text = trimWhitespace(lexical);
  switch (type) {
    case "time":
      return readClock(text, 0, type, REFERENCE_DAY);
    case "gDay":
      return readDayOfMonth(text);
    case "gMonth":
    case "gMonthDay":
      return text.startsWith("-") ? readFromMonth(text, 1, type, REFERENCE_YEAR) : undefined;
    default:
      return readFromYear(text, type);
  }
}

export function parseDateTime(text: string): DateTime {
  return readFromYear(trimWhitespace(text), "dateTime") ?? failInvalid(text, "dateTime");
}

export function parseDate(text: string): DateTime {
  return readFromYear(trimWhitespace(text), "date") ?? failInvalid(text, "date");
}

export function parseTime(text: string): DateTime {
  return readClock(trimWhitespace(text), 0, "time", REFERENCE_DAY) ?? failInvalid(text, "time");
}

/** The part of an xs:dateTime or xs:date that the target type has. */
export function projectDateTime(value: DateTime, target: DateTimeTypeName): DateTime {
  const { dayNumber, secondOfDay, nanosecond, timezone } = value;
  if (target === "dateTimeStamp" && timezone === undefined) return failInvalid(value.toString(), target);
  if (target === "time") return new DateTime(target, REFERENCE_DAY, secondOfDay, nanosecond, timezone);
  if (target === "date") return new DateTime(target, dayNumber, 0, 0, timezone);
  if (target === "dateTime" || target === "dateTimeStamp") {
    return new DateTime(target, dayNumber, secondOfDay, nanosecond, timezone);
  }
  const date = civilDateOf(dayNumber);
  const year = target === "gYear" || target === "gYearMonth" ? date.year : REFERENCE_YEAR;
  const absentMonth = target === "gDay" ? 12 : 1;
  const month = target === "gDay" || target === "gYear" ? absentMonth : date.month;
  const day = target === "gDay" || target === "gMonthDay" ? date.day : 1;
  return new DateTime(target, dayNumberOf(year, month, day), 0, 0, timezone);
}
