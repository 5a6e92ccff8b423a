import { fail } from "../errors/errors.js";
import { fractionToString, NANOSECONDS_PER_SECOND, SECONDS_PER_DAY } from "./calendar.js";

export type DurationTypeName = "duration" | "yearMonthDuration" | "dayTimeDuration";

/** The three amounts are safe integers (never -0) that agree in sign, and `nanoseconds` is less than a second. */
export class Duration {
  readonly kind = "duration";

  constructor(
    readonly type: DurationTypeName,
    readonly months: number,
    readonly seconds: number,
    readonly nanoseconds: number,
  ) {}

  toString(): string {
    const months = Math.abs(this.months);
    const seconds = Math.abs(this.seconds);
    const fraction = fractionToString(Math.abs(this.nanoseconds));
    const date = part(months, 12, "Y") + part(months % 12, 1, "M") + part(seconds, SECONDS_PER_DAY, "D");
    const time =
      part(seconds % SECONDS_PER_DAY, 3600, "H") +
      part(seconds % 3600, 60, "M") +
      (fraction === "" ? part(seconds % 60, 1, "S") : `${seconds % 60}${fraction}S`);
    if (date === "" && time === "") return this.type === "yearMonthDuration" ? "P0M" : "PT0S";
    const sign = this.months < 0 || this.seconds < 0 || this.nanoseconds < 0 ? "-" : "";
    return `${sign}P${date}${time === "" ? "" : "T"}${time}`;
  }

  toJSON(): string {
    return this.toString();
  }
}

function part(amount: number, unit: number, designator: string): string {
  return amount < unit ? "" : `${(amount - (amount % unit)) / unit}${designator}`;
}

/** A count of months or seconds, in range and never -0. */
export function checkDurationAmount(amount: number): number {
  if (Math.abs(amount) <= Number.MAX_SAFE_INTEGER) return amount + 0;
  return fail("FODT0002", "the duration is too long: its months and its seconds must each be less than 2^53");
}

export function yearMonthDuration(months: number): Duration {
  return new Duration("yearMonthDuration", checkDurationAmount(months), 0, 0);
}

/** The amounts may differ in sign, and the nanoseconds may exceed a second. */
export function dayTimeDuration(seconds: number, nanoseconds = 0): Duration {
  if (nanoseconds === 0) return new Duration("dayTimeDuration", 0, checkDurationAmount(seconds), 0);
  let carry = Math.floor(nanoseconds / NANOSECONDS_PER_SECOND);
  if (seconds + carry < 0 && nanoseconds !== carry * NANOSECONDS_PER_SECOND) carry++;
  const whole = checkDurationAmount(checkDurationAmount(seconds) + carry);
  return new Duration("dayTimeDuration", 0, whole, nanoseconds - carry * NANOSECONDS_PER_SECOND);
}

/** Zero exactly for equal durations of any types; an order only for two of the same subtype. */
export function compareDurations(left: Duration, right: Duration): number {
  return left.months - right.months || left.seconds - right.seconds || left.nanoseconds - right.nanoseconds;
}
