import { SECONDS_PER_DAY } from "../atomic/calendar.js";
import { checkDurationAmount, Duration, type DurationTypeName } from "../atomic/duration.js";
import { trimWhitespace } from "../atomic/whitespace.js";
import { digitsValue, endOfDigits, nanosecondsOf } from "./digits.js";
import { failInvalid } from "./invalid.js";

/** The designators in the order in which they must come, and the months or seconds that each stands for. */
const DESIGNATORS = "YMDTHMS";
const UNITS: readonly number[] = [12, 1, SECONDS_PER_DAY, 0, 3600, 60, 1];
const DAYS = 2;
const TIME_MARK = 3;
const SECONDS = 6;

/** The place of a designator among those from `first` to `last`, or -1. */
function findDesignator(code: number, first: number, last: number): number {
  for (let place = first; place <= last; place++) {
    if (DESIGNATORS.charCodeAt(place) === code) return place;
  }
  return -1;
}

/** `undefined` if the text is not in the lexical space of the type. */
export function readDuration(lexical: string, type: DurationTypeName): Duration | undefined {
  const text = trimWhitespace(lexical);
  const sign = text[0] === "-" ? -1 : 1;
  let offset = sign < 0 ? 2 : 1;
  if (offset >= text.length || text[offset - 1] !== "P") return undefined;
  let months = 0;
  let seconds = 0;
  let nanoseconds = 0;
  let first = type === "dayTimeDuration" ? DAYS : 0;
  let last = type === "yearMonthDuration" ? DAYS - 1 : DAYS;
  while (offset < text.length) {
    if (last === DAYS && text[offset] === "T") {
      first = TIME_MARK + 1;
      last = SECONDS;
      offset++;
    }
    let end = endOfDigits(text, offset);
    if (end === offset) return undefined;
    const amount = digitsValue(text, offset, end);
    if (text[end] === ".") {
      const start = end + 1;
      end = endOfDigits(text, start);
      if (end === start || text[end] !== "S") return undefined;
      nanoseconds = nanosecondsOf(text, start, end);
    }
    const place = findDesignator(text.charCodeAt(end), first, last);
    if (place < 0) return undefined;
    if (place < DAYS) months += amount * UNITS[place];
    else seconds += amount * UNITS[place];
    first = place + 1;
    offset = end + 1;
  }
  return new Duration(
    type,
    checkDurationAmount(sign * months),
    checkDurationAmount(sign * seconds),
    sign * nanoseconds + 0,
  );
}

export function parseDayTimeDuration(text: string): Duration {
  return readDuration(text, "dayTimeDuration") ?? failInvalid(text, "dayTimeDuration");
}

export function parseYearMonthDuration(text: string): Duration {
  return readDuration(text, "yearMonthDuration") ?? failInvalid(text, "yearMonthDuration");
}

/** The part of a duration that the target type has. */
export function projectDuration(value: Duration, target: DurationTypeName): Duration {
  if (target === "yearMonthDuration") return new Duration(target, value.months, 0, 0);
  return new Duration(target, target === "duration" ? value.months : 0, value.seconds, value.nanoseconds);
}
