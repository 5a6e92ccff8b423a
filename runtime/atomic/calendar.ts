// The proleptic Gregorian calendar with a year 0, as in XML Schema 1.1. Day numbers count from 1970-01-01.

export const SECONDS_PER_DAY = 86_400;
export const NANOSECONDS_PER_SECOND = 1_000_000_000;

/** With eight digits, the seconds between any two dates are a safe integer. */
export const MAX_YEAR = 99_999_999;

const DAYS_PER_400_YEARS = 146_097;
/** Years that begin in March end with their leap day. */
const DAYS_FROM_MARCH_OF_YEAR_0_TO_1970 = 719_468;

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

function daysBeforeYearOfCycle(year: number): number {
  return year * 365 + (year >> 2) - ((year / 100) | 0);
}

function daysFromMarch(monthsFromMarch: number): number {
  return ((153 * monthsFromMarch + 2) / 5) | 0;
}

export function dayNumberOf(year: number, month: number, day: number): number {
  const marchYear = month > 2 ? year : year - 1;
  const cycle = Math.floor(marchYear / 400);
  const dayOfYear = daysFromMarch(month > 2 ? month - 3 : month + 9) + day - 1;
  const dayOfCycle = daysBeforeYearOfCycle(marchYear - cycle * 400) + dayOfYear;
  return cycle * DAYS_PER_400_YEARS + dayOfCycle - DAYS_FROM_MARCH_OF_YEAR_0_TO_1970;
}

export function civilDateOf(dayNumber: number): CivilDate {
  const days = dayNumber + DAYS_FROM_MARCH_OF_YEAR_0_TO_1970;
  const cycle = Math.floor(days / DAYS_PER_400_YEARS);
  const dayOfCycle = (days - cycle * DAYS_PER_400_YEARS) | 0;
  const leapDays = ((dayOfCycle / 1460) | 0) - ((dayOfCycle / 36_524) | 0) + ((dayOfCycle / 146_096) | 0);
  const yearOfCycle = ((dayOfCycle - leapDays) / 365) | 0;
  const dayOfYear = dayOfCycle - daysBeforeYearOfCycle(yearOfCycle);
  const monthsFromMarch = ((5 * dayOfYear + 2) / 153) | 0;
  const month = monthsFromMarch < 10 ? monthsFromMarch + 3 : monthsFromMarch - 9;
  return {
    year: cycle * 400 + yearOfCycle + (month > 2 ? 0 : 1),
    month,
    day: dayOfYear - daysFromMarch(monthsFromMarch) + 1,
  };
}

/** From 1 for Monday to 7 for Sunday. */
export function weekdayOf(dayNumber: number): number {
  return (((dayNumber % 7) + 10) % 7) + 1;
}

/** The fraction of a second as it is written: "" or ".25". */
export function fractionToString(nanosecond: number): string {
  return nanosecond === 0 ? "" : `.${String(nanosecond).padStart(9, "0").replace(/0+$/, "")}`;
}
