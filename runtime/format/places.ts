import { shiftDate } from "../arithmetic/dates.js";
import { type DateTime, epochSecondsOf } from "../atomic/date-time.js";

// The `$place` argument of `fn:format-date` and its kin: an IANA timezone name, which `Intl` looks up.

/** Each variety of English abbreviates only the zones near it. */
const LOCALES: readonly string[] = ["en-US", "en-GB", "en-IN", "en-AU"];

/** The names of offsets, in minutes, where no place says which zone is meant. */
const CONVENTIONAL_NAMES: readonly (readonly [offset: number, name: string])[] = [
  [-600, "HST"],
  [-540, "AKST"],
  [-480, "PST"],
  [-420, "MST"],
  [-360, "CST"],
  [-300, "EST"],
  [-240, "AST"],
  [0, "GMT"],
  [60, "CET"],
  [120, "EET"],
  [330, "IST"],
  [540, "JST"],
];

const MAX_CACHED_FORMATS = 64;

/** Making a format takes far longer than using it. */
let cachedFormats: Map<string, Intl.DateTimeFormat> | undefined;

function zoneFormat(place: string, locale: string, timeZoneName: "short" | "longOffset"): Intl.DateTimeFormat {
  if (cachedFormats === undefined || cachedFormats.size > MAX_CACHED_FORMATS) cachedFormats = new Map();
  const key = `${locale} ${timeZoneName} ${place}`;
  const format = cachedFormats.get(key) ?? new Intl.DateTimeFormat(locale, { timeZone: place, timeZoneName });
  cachedFormats.set(key, format);
  return format;
}

/** "" if the place is no IANA name, or the value is beyond the range of `Date`. */
function describeZone(
  value: DateTime,
  place: string | undefined,
  locale: string,
  style: "short" | "longOffset",
): string {
  if (place === undefined || !(place.includes("/") || place === "UTC")) return "";
  try {
    const parts = zoneFormat(place, locale, style).formatToParts(epochSecondsOf(value, 0) * 1000);
    return parts.find((part) => part.type === "timeZoneName")?.value ?? "";
  } catch (error) {
    if (error instanceof RangeError) return "";
    throw error;
  }
}

/** The same instant in the timezone of the place, if the value has a timezone and the place is known. */
export function adjustToPlace(value: DateTime, place: string | undefined): DateTime {
  if (value.timezone === undefined || place === undefined) return value;
  const match = /^GMT(?:([+-])(\d\d):(\d\d))?/.exec(describeZone(value, place, "en-US", "longOffset"));
  if (match === null) return value;
  const [, sign, hours = "0", minutes = "0"] = match;
  const offset = (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  return shiftDate(value, (offset - value.timezone) * 60, 0, offset);
}

export function timezoneName(value: DateTime, place: string | undefined): string | undefined {
  for (const locale of LOCALES) {
    const name = describeZone(value, place, locale, "short");
    if (name === "") return CONVENTIONAL_NAMES.find(([offset]) => offset === value.timezone)?.[1];
    if (/^[A-Z]+$/.test(name)) return name;
  }
  return undefined;
}
