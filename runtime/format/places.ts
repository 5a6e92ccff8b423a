import { shiftDate } from "../arithmetic/dates.js";
import { SECONDS_PER_DAY } from "../atomic/calendar.js";
import { type DateTime, epochSecondsOf } from "../atomic/date-time.js";
import { detach } from "../text/text-buffer.js";

// The `$place` argument of `fn:format-date` and its kin: an IANA timezone name, which `Intl` looks up.

/** Each variety of English abbreviates only the zones near it. */
const LOCALES: readonly string[] = ["en-US", "en-GB", "en-IN", "en-AU"];

/** The zones whose names are used where no place says which one an offset belongs to. */
const CONVENTIONAL_ZONES: readonly string[] = [
  "Atlantic/Reykjavik",
  "America/New_York",
  "America/Chicago",
  "America/Denver",
  "America/Los_Angeles",
  "America/Anchorage",
  "Pacific/Honolulu",
  "Europe/Paris",
  "Europe/Athens",
  "Asia/Kolkata",
  "Australia/Sydney",
];

const MAX_CACHED_FORMATS = 64;

/** Making a format takes far longer than using it. */
let cachedFormats: Map<string, Intl.DateTimeFormat> | undefined;

function zoneFormat(place: string, locale: string, timeZoneName: "short" | "longOffset"): Intl.DateTimeFormat {
  if (cachedFormats === undefined || cachedFormats.size > MAX_CACHED_FORMATS) cachedFormats = new Map();
  const key = `${locale} ${timeZoneName} ${place}`;
  const format = cachedFormats.get(key) ?? new Intl.DateTimeFormat(locale, { timeZone: place, timeZoneName });
  cachedFormats.set(detach(key), format);
  return format;
}

/** From the reference day of an xs:time to 2024-01-01, since many zones have changed since 1972. */
const DAYS_TO_RECENT_WINTER = 18_628;

function instantOf(value: DateTime): number {
  const shift = value.type === "time" ? DAYS_TO_RECENT_WINTER * SECONDS_PER_DAY : 0;
  return (epochSecondsOf(value, 0) + shift) * 1000;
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
    const parts = zoneFormat(place, locale, style).formatToParts(instantOf(value));
    return parts.find((part) => part.type === "timeZoneName")?.value ?? "";
  } catch (error) {
    if (error instanceof RangeError) return "";
    throw error;
  }
}

/** Minutes east of UTC at the place, at the value's instant. */
function offsetAt(value: DateTime, place: string | undefined): number | undefined {
  const match = /^GMT(?:([+-])(\d\d):(\d\d))?/.exec(describeZone(value, place, "en-US", "longOffset"));
  if (match === null) return undefined;
  const [, sign, hours = "0", minutes = "0"] = match;
  return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/** The same instant in the timezone of the place, if the value has a timezone and the place is known. */
export function adjustToPlace(value: DateTime, place: string | undefined): DateTime {
  const offset = offsetAt(value, place);
  if (value.timezone === undefined || offset === undefined) return value;
  return shiftDate(value, (offset - value.timezone) * 60, 0, offset);
}

/** The abbreviation for the value's timezone at that time of the year, such as "EDT". */
export function timezoneName(value: DateTime, place: string | undefined): string | undefined {
  const zone = [place, ...CONVENTIONAL_ZONES].find((candidate) => offsetAt(value, candidate) === value.timezone);
  return LOCALES.map((locale) => describeZone(value, zone, locale, "short")).find((name) => /^[A-Z]+$/.test(name));
}
