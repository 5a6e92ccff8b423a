import { civilDateOf, dayNumberOf, weekdayOf } from "../atomic/calendar.js";
import type { DateTime } from "../atomic/date-time.js";
import type { NamespaceBindings } from "../atomic/qname.js";
import { fail } from "../errors/errors.js";
import { checkStringLength } from "../limits/limits.js";
import { type DatePicture, isNameStyle, type Marker } from "./date-picture.js";
import { withoutTrailingZeros, writeFractionDigits } from "./digit-pattern.js";
import { DAY_NAMES, MONTH_NAMES } from "./english.js";
import { readEQName } from "./eqname.js";
import { formatTimezone } from "./format-timezone.js";
import { writeNumber } from "./numbering.js";
import { adjustToPlace } from "./places.js";

// Functions and Operators 9.8.4.

const DATE_COMPONENTS = "YMDdFWwE";
const TIME_COMPONENTS = "HhPmsf";
const CALENDAR_DESIGNATORS =
  /^(?:AD|AH|AME|AM|AP|AS|BE|CB|CE|CL|CS|EE|FE|ISO|JE|KE|KY|ME|MS|NS|OS|RS|SE|SH|SS|TE|VE|VS)$/;

type Calendar = "AD" | "CE" | "ISO";

/** `undefined` for a calendar that is valid but not supported. */
function findCalendar(text: string, namespaces: NamespaceBindings): Calendar | undefined {
  const name = readEQName(text, namespaces);
  if (name === undefined || (name.namespace === "" && !CALENDAR_DESIGNATORS.test(name.local))) {
    return fail("FOFD1340", `"${text}" is not the name of a calendar`);
  }
  const { namespace, local } = name;
  return namespace === "" && (local === "AD" || local === "CE" || local === "ISO") ? local : undefined;
}

function dayOfYear(dayNumber: number): number {
  return dayNumber - dayNumberOf(civilDateOf(dayNumber).year, 1, 1) + 1;
}

/** A week belongs to the year and the month that its Thursday is in. */
function thursdayOfWeek(dayNumber: number): number {
  return dayNumber + 4 - weekdayOf(dayNumber);
}

function numberOfComponent({ dayNumber, secondOfDay }: DateTime, component: string): number {
  switch (component) {
    case "Y":
      return Math.abs(civilDateOf(dayNumber).year);
    case "M":
      return civilDateOf(dayNumber).month;
    case "D":
      return civilDateOf(dayNumber).day;
    case "d":
      return dayOfYear(dayNumber);
    case "F":
      return weekdayOf(dayNumber);
    case "W":
      return Math.ceil(dayOfYear(thursdayOfWeek(dayNumber)) / 7);
    case "w":
      return Math.ceil(civilDateOf(thursdayOfWeek(dayNumber)).day / 7);
    case "H":
      return Math.floor(secondOfDay / 3600);
    case "h":
      return Math.floor(secondOfDay / 3600) % 12 || 12;
    case "m":
      return Math.floor(secondOfDay / 60) % 60;
    default:
      return secondOfDay % 60;
  }
}

function nameOfComponent(value: DateTime, component: string, calendar: Calendar): string {
  switch (component) {
    case "M":
      return MONTH_NAMES[civilDateOf(value.dayNumber).month - 1];
    case "F":
      return DAY_NAMES[weekdayOf(value.dayNumber) - 1];
    case "P":
      return value.secondOfDay < 12 * 3600 ? "Am" : "Pm";
    case "E": {
      const { year } = civilDateOf(value.dayNumber);
      if (calendar === "ISO") return year < 0 ? "-" : "";
      if (year > 0) return calendar;
      return calendar === "CE" ? "BCE" : "BC";
    }
    default:
      return calendar;
  }
}

function writeName(name: string, { sequence, maximumWidth }: Marker): string {
  // Three letters are the usual abbreviation of a month or a day.
  const fitted = maximumWidth === 0 || name.length <= maximumWidth ? name : name.slice(0, Math.min(maximumWidth, 3));
  if (sequence === "Nn") return fitted;
  return sequence === "N" ? fitted.toUpperCase() : fitted.toLowerCase();
}

/** How many digits of a year or a fraction the marker keeps. A lone digit sets no limit. */
function digitLimit({ maximumWidth, pattern }: Marker): number {
  if (maximumWidth > 0) return maximumWidth;
  return pattern.digits > 1 ? Math.max(pattern.digits, pattern.mandatoryDigits) : Infinity;
}

function writeFraction(nanosecond: number, marker: Marker): string {
  const { zero, mandatoryDigits, digits, grouping } = marker.pattern;
  const kept = String(nanosecond)
    .padStart(9, "0")
    .slice(0, Math.max(digitLimit(marker), digits));
  return writeFractionDigits(withoutTrailingZeros(kept).padEnd(mandatoryDigits, "0"), zero, grouping);
}

function writeMarker(value: DateTime, marker: Marker, calendar: Calendar, place: string | undefined): string {
  const { component, minimumWidth } = marker;
  const lacksDate = value.type === "time" && DATE_COMPONENTS.includes(component);
  if (lacksDate || (value.type === "date" && TIME_COMPONENTS.includes(component))) {
    fail("FOFD1350", `an xs:${value.type} has no component [${component}]`);
  }
  if (component === "f") return writeFraction(value.nanosecond, marker);
  let text: string;
  if (component === "Z" || component === "z") text = formatTimezone(value, marker, place);
  else if (isNameStyle(marker.sequence)) text = writeName(nameOfComponent(value, component, calendar), marker);
  else {
    const number = numberOfComponent(value, component);
    text = writeNumber(component === "Y" ? number % 10 ** digitLimit(marker) : number, marker);
  }
  return text === "" ? text : text.padEnd(minimumWidth);
}

export function formatDateIn(
  namespaces: NamespaceBindings,
  value: DateTime | undefined,
  picture: DatePicture,
  language: string | undefined,
  calendarName: string | undefined,
  place: string | undefined,
): string | undefined {
  if (value === undefined) return undefined;
  const calendar = calendarName === undefined ? "AD" : findCalendar(calendarName, namespaces);
  const local = adjustToPlace(value, place);
  // The specification asks for these notes wherever a fallback is used.
  let text = calendar === undefined ? "[Calendar: AD]" : "";
  if (language && !/^en(?:-|$)/i.test(language)) text += "[Language: en]";
  for (const part of picture) {
    text += typeof part === "string" ? part : writeMarker(local, part, calendar ?? "AD", place);
    checkStringLength(text.length);
  }
  return text;
}

export function formatDate(value: DateTime | undefined, picture: DatePicture): string | undefined {
  return formatDateIn([], value, picture, undefined, undefined, undefined);
}
