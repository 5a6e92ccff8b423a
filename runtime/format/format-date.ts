import { civilDateOf, dayNumberOf, weekdayOf } from "../atomic/calendar.js";
import type { DateTime } from "../atomic/date-time.js";
import type { NamespaceBindings } from "../atomic/qname.js";
import { fail } from "../errors/errors.js";
import { checkStringLength } from "../limits/limits.js";
import { type DateNames, dateNamesIn, ENGLISH_NAMES } from "./date-names.js";
import { type DatePicture, isNameStyle, type Marker } from "./date-picture.js";
import { withoutTrailingZeros, writeFractionDigits } from "./digit-pattern.js";
import { MONTH_NAMES } from "./english.js";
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

/** What a date is written by, besides its picture. */
interface Conventions {
  readonly calendar: Calendar;
  readonly names: DateNames;
  readonly months: readonly string[];
  readonly place?: string;
}

const DEFAULT_CONVENTIONS: Conventions = { calendar: "AD", names: ENGLISH_NAMES, months: MONTH_NAMES };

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

function nameOfComponent(value: DateTime, component: string, { calendar, names, months }: Conventions): string {
  switch (component) {
    case "M":
      return months[civilDateOf(value.dayNumber).month - 1];
    case "F":
      return names.days[weekdayOf(value.dayNumber) - 1];
    case "P":
      return names.halvesOfDay[value.secondOfDay < 12 * 3600 ? 0 : 1];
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

function abbreviate(name: string, { minimumWidth, maximumWidth }: Marker, names: DateNames): string {
  const customary = names.abbreviations?.get(name) ?? "";
  if (customary.length >= minimumWidth && customary.length <= maximumWidth) return customary;
  // Three letters are the usual abbreviation of a month or a day.
  const length = Math.min(maximumWidth, 3);
  return names.locale === undefined ? name.slice(0, length) : [...name].slice(0, length).join("");
}

function writeName(name: string, marker: Marker, names: DateNames): string {
  const { sequence, maximumWidth } = marker;
  const fitted = maximumWidth === 0 || name.length <= maximumWidth ? name : abbreviate(name, marker, names);
  if (sequence === "Nn") return fitted;
  const { locale } = names;
  if (locale !== undefined)
    return sequence === "N" ? fitted.toLocaleUpperCase(locale) : fitted.toLocaleLowerCase(locale);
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

function writeMarker(value: DateTime, marker: Marker, conventions: Conventions): string {
  const { names, place } = conventions;
  const { component, minimumWidth } = marker;
  const lacksDate = value.type === "time" && DATE_COMPONENTS.includes(component);
  if (lacksDate || (value.type === "date" && TIME_COMPONENTS.includes(component))) {
    fail("FOFD1350", `an xs:${value.type} has no component [${component}]`);
  }
  if (component === "f") return writeFraction(value.nanosecond, marker);
  let text: string;
  if (component === "Z" || component === "z") text = formatTimezone(value, marker, place);
  else if (isNameStyle(marker.sequence))
    text = writeName(nameOfComponent(value, component, conventions), marker, names);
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
  const markers = picture.filter((part) => typeof part !== "string");
  const found = language ? dateNamesIn(language) : ENGLISH_NAMES;
  const names = found === undefined || markers.some(needsEnglish) ? ENGLISH_NAMES : found;
  const months = markers.some(({ component }) => component === "D") ? names.monthsInDates : names.months;
  // The specification asks for these notes wherever a fallback is used.
  const notes = (calendar === undefined ? "[Calendar: AD]" : "") + (names === found ? "" : "[Language: en]");
  return notes + writeDate(adjustToPlace(value, place), picture, { calendar: calendar ?? "AD", names, months, place });
}

export function formatDate(value: DateTime | undefined, picture: DatePicture): string | undefined {
  return value && writeDate(value, picture, DEFAULT_CONVENTIONS);
}

/** `Intl` has neither numbers in words nor the endings of ordinals. */
function needsEnglish({ sequence, isOrdinal }: Marker): boolean {
  return isOrdinal || sequence === "w" || sequence === "W" || sequence === "Ww";
}

function writeDate(value: DateTime, picture: DatePicture, conventions: Conventions): string {
  let text = "";
  for (const part of picture) {
    text += typeof part === "string" ? part : writeMarker(value, part, conventions);
    checkStringLength(text.length);
  }
  return text;
}
