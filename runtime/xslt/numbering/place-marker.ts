import { type Atomic, atomicToString } from "../../atomic/atomic.js";
import { type Integer, normalizeInteger } from "../../atomic/integer.js";
import { splitOnWhitespace } from "../../atomic/whitespace.js";
import { readInteger, truncateDouble } from "../../cast/numbers.js";
import { numberOf } from "../../cast/to-number.js";
import { fail } from "../../errors/errors.js";

/** A value of `xsl:number` as an integer that is not negative; `undefined` if it is not one. */
export function placeOfValue(value: Atomic | undefined): Integer | undefined {
  if (typeof value === "number" || typeof value === "bigint") return value < 0 ? undefined : value;
  const rounded = Math.round(numberOf(value));
  return rounded >= 0 && rounded < Infinity ? truncateDouble(rounded + 0) : undefined;
}

export function placesOfValues(values: readonly Atomic[]): Integer[] {
  return values.map(
    (value) => placeOfValue(value) ?? fail("XTDE0980", `xsl:number cannot write "${atomicToString(value)}"`),
  );
}

/** `start-at`, whose last integer serves for all further levels. */
export function rebasePlaces(places: readonly Integer[], startAt: string): Integer[] {
  const invalid = (): never => fail("XTDE0030", `start-at is "${startAt}", but must be a list of integers`);
  const starts = splitOnWhitespace(startAt).map((token) => readInteger(token) ?? invalid());
  if (starts.length === 0) invalid();
  return places.map((place, level) => normalizeInteger(BigInt(place) + BigInt(starts[level] ?? starts.at(-1)) - 1n));
}
