import { detach } from "../text/text-buffer.js";
import { DAY_NAMES, MONTH_NAMES } from "./english.js";

/** The words of one language's calendar, in title case. */
export interface DateNames {
  /** For the rules of upper and lower case; `undefined` for the general ones. */
  readonly locale?: string;
  readonly months: readonly string[];
  /** As they stand beside the number of a day: in Russian, "января" and not "январь". */
  readonly monthsInDates: readonly string[];
  /** From Monday. */
  readonly days: readonly string[];
  readonly halvesOfDay: readonly string[];
  /** The customary short form of a name, where it may not be the first three letters. */
  readonly abbreviations?: ReadonlyMap<string, string>;
}

export const ENGLISH_NAMES: DateNames = {
  months: MONTH_NAMES,
  monthsInDates: MONTH_NAMES,
  days: DAY_NAMES,
  halvesOfDay: ["Am", "Pm"],
};

const MOST_REMEMBERED = 64;

let remembered: Map<string, DateNames | undefined> | undefined;

/** `undefined` for a language that `Intl` does not know. */
export function dateNamesIn(language: string): DateNames | undefined {
  if (/^en(?:-|$)/i.test(language)) return ENGLISH_NAMES;
  if (remembered === undefined || remembered.size > MOST_REMEMBERED) remembered = new Map();
  if (!remembered.has(language))
    remembered.set(detach(language), isKnown(language) ? namesFromIntl(language) : undefined);
  return remembered.get(language);
}

function isKnown(language: string): boolean {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(language).length > 0;
  } catch {
    return false;
  }
}

function namesFromIntl(locale: string): DateNames {
  // 2024 began on a Monday.
  const months = MONTH_NAMES.map((_, month) => Date.UTC(2024, month));
  const days = DAY_NAMES.map((_, day) => Date.UTC(2024, 0, 1 + day));
  const monthNames = written(locale, months, { month: "long" });
  // Chinese and Japanese dates have a month's number where others have its name.
  const monthsInDates = written(locale, months, { month: "long", day: "numeric" }, "month").map((name, month) =>
    /\p{L}/u.test(name) ? name : monthNames[month],
  );
  const dayNames = written(locale, days, { weekday: "long" });
  const shortMonths = written(locale, months, { month: "short" });
  const shortNames = [...shortMonths, ...shortMonths, ...written(locale, days, { weekday: "short" })];
  const longNames = [...monthNames, ...monthsInDates, ...dayNames];
  return {
    locale,
    months: monthNames,
    monthsInDates,
    days: dayNames,
    halvesOfDay: written(locale, [0, Date.UTC(2024, 0, 1, 15)], { hour: "numeric", hour12: true }, "dayPeriod"),
    abbreviations: new Map(longNames.map((name, index) => [name, shortNames[index].replace(/\.$/, "")])),
  };
}

/** Each instant as `Intl` writes it, or one part of that. */
function written(
  locale: string,
  instants: readonly number[],
  options: Intl.DateTimeFormatOptions,
  part?: Intl.DateTimeFormatPartTypes,
): string[] {
  const format = new Intl.DateTimeFormat(locale, { ...options, calendar: "gregory", timeZone: "UTC" });
  return instants.map((instant) => {
    const text = format.formatToParts(instant).find(({ type }) => type === part)?.value ?? format.format(instant);
    // Georgian has capitals, but none for the start of a word.
    return text.replace(/^\p{Changes_When_Titlecased}/u, (letter) => letter.toLocaleUpperCase(locale));
  });
}
