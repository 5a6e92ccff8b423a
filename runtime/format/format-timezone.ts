import type { DateTime } from "../atomic/date-time.js";
import { isNameStyle, type Marker } from "./date-picture.js";
import { type DigitPattern, translateDigits } from "./digit-pattern.js";
import { timezoneName } from "./places.js";

// Functions and Operators 9.8.4.6.

/** From twelve hours behind UTC to twelve ahead. */
const MILITARY_LETTERS = "YXWVUTSRQPONZABCDEFGHIKLM";

const HOURS_AND_MINUTES: DigitPattern = {
  zero: 48,
  mandatoryDigits: 4,
  digits: 4,
  grouping: { separators: [[2, ":"]], isRegular: true },
};

function writeOffset(offset: number, { zero, mandatoryDigits, digits, grouping }: DigitPattern): string {
  const write = (value: number, width: number): string => translateDigits(String(value).padStart(width, "0"), zero);
  const sign = offset < 0 ? "-" : "+";
  const hours = Math.floor(Math.abs(offset) / 60);
  const minutes = Math.abs(offset) % 60;
  if (grouping.separators.length === 0 && digits <= 2) {
    return sign + write(hours, mandatoryDigits) + (minutes === 0 ? "" : `:${write(minutes, 2)}`);
  }
  const [minuteDigits, separator] = grouping.separators.at(0) ?? [2, ""];
  return sign + write(hours, mandatoryDigits - minuteDigits) + separator + write(minutes, 2);
}

export function formatTimezone(value: DateTime, marker: Marker, place: string | undefined): string {
  const { timezone } = value;
  const { sequence } = marker;
  if (timezone === undefined) return sequence === "Z" ? "J" : "";
  if (sequence === "Z" && timezone % 60 === 0 && Math.abs(timezone) <= 720) return MILITARY_LETTERS[timezone / 60 + 12];
  const name = isNameStyle(sequence) ? timezoneName(value, place) : undefined;
  if (name !== undefined) return sequence === "n" ? name.toLowerCase() : name;
  if (timezone === 0 && marker.isTraditional) return "Z";
  const prefix = marker.component === "z" ? "GMT" : "";
  return prefix + writeOffset(timezone, sequence === "" ? marker.pattern : HOURS_AND_MINUTES);
}
