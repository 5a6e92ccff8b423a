import type { DateTime } from "../atomic/date-time.js";
import { collapseWhitespace } from "../atomic/whitespace.js";
import { readDateTime } from "../cast/dates.js";
import { fail } from "../errors/errors.js";

// The grammar of Functions and Operators 9.9.1, on lower-case text whose whitespace is collapsed.

const WEEKDAY = /^(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|mon|tue|wed|thu|fri|sat|sun),? /;
const DAY_FIRST = /^(?<day>\d\d?)(?: ?- ?| )(?<month>[a-z]{3})(?: ?- ?| )(?<year>\d\d|\d{4}) (?<time>.+)$/;
const MONTH_FIRST = /^(?<month>[a-z]{3})(?: ?- ?| )(?<day>\d\d?) (?<time>.+) (?<year>\d\d|\d{4})$/;
const TIME = /^(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?(?: ?([a-z+-].*))?$/;
const OFFSET = /^([+-])(\d\d??):?(\d\d)?(?: ?\( ?([a-z]+) ?\))?$/;

const MONTHS: readonly string[] = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

const ZONES: Readonly<Record<string, string>> = {
  ut: "Z",
  utc: "Z",
  gmt: "Z",
  est: "-05:00",
  edt: "-04:00",
  cst: "-06:00",
  cdt: "-05:00",
  mst: "-07:00",
  mdt: "-06:00",
  pst: "-08:00",
  pdt: "-07:00",
};

// Each function below gives a part of the lexical form of an xs:dateTime, or `undefined`.

function lexicalTimezone(text: string): string | undefined {
  if (Object.hasOwn(ZONES, text)) return ZONES[text];
  const match = OFFSET.exec(text);
  if (match === null) return undefined;
  const [, sign, hours, minutes = "00", name = "gmt"] = match;
  return Object.hasOwn(ZONES, name) ? `${sign}${hours.padStart(2, "0")}:${minutes}` : undefined;
}

function lexicalTime(text: string): string | undefined {
  const match = TIME.exec(text);
  if (match === null) return undefined;
  const [, hours, minutes, seconds = "00", zone = "gmt"] = match;
  const timezone = lexicalTimezone(zone);
  return timezone && `${hours.padStart(2, "0")}:${minutes}:${seconds}${timezone}`;
}

function lexicalDateTime(text: string): string | undefined {
  const fields = (DAY_FIRST.exec(text) ?? MONTH_FIRST.exec(text))?.groups;
  if (fields === undefined) return undefined;
  const time = lexicalTime(fields.time);
  const month = String(MONTHS.indexOf(fields.month) + 1).padStart(2, "0");
  return time && `${fields.year.padStart(4, "19")}-${month}-${fields.day.padStart(2, "0")}T${time}`;
}

export function parseIetfDate(text: string | undefined): DateTime | undefined {
  if (text === undefined) return undefined;
  const lexical = lexicalDateTime(collapseWhitespace(text).toLowerCase().replace(WEEKDAY, ""));
  const value = lexical === undefined ? undefined : readDateTime(lexical, "dateTime");
  return value ?? fail("FORG0010", `"${text.slice(0, 60)}" is not a valid IETF date`);
}
