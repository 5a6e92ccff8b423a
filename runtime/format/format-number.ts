import { absInteger, multiplyIntegers } from "../arithmetic/integers.js";
import { roundDecimalTo } from "../arithmetic/rounding.js";
import type { Numeric } from "../atomic/atomic.js";
import {
  type Decimal,
  decimal,
  POWERS_OF_TEN,
  scaleOf,
  shiftLeft,
  shortestDecimal,
  unscaledOf,
} from "../atomic/decimal.js";
import { shortestFloat } from "../atomic/floating.js";
import { isDecimalValue } from "../atomic/numeric.js";
import { translateDigits, writeFractionDigits, writeIntegerDigits } from "./digit-pattern.js";
import type { NumberPicture, SubPicture } from "./number-picture.js";

// Functions and Operators 4.7.5.

function writeMantissa(magnitude: Decimal, part: SubPicture, { symbols, zero }: NumberPicture): string {
  const { unscaled, scale } = roundDecimalTo(magnitude, part.maximumFractionSize, "halfEven");
  const digits = unscaled === 0 ? "" : String(unscaled).padStart(scale, "0");
  const integer = digits.slice(0, digits.length - scale).padStart(part.minimumIntegerSize, "0");
  const fraction = digits.slice(digits.length - scale).padEnd(part.minimumFractionSize, "0");
  const written = writeIntegerDigits(integer, zero, part.integerGrouping);
  if (fraction === "") return written;
  return written + symbols["decimal-separator"] + writeFractionDigits(fraction, zero, part.fractionGrouping);
}

function writeMagnitude(magnitude: Decimal, part: SubPicture, picture: NumberPicture): string {
  if (part.minimumExponentSize === 0) return writeMantissa(magnitude, part, picture);
  const { unscaled, scale } = magnitude;
  const places = unscaled === 0 ? 0 : String(unscaled).length - part.scalingFactor;
  const mantissa = decimal(shiftLeft(unscaled, Math.max(-places, 0)), Math.max(places, 0));
  const exponent = places - scale;
  const digits = translateDigits(String(Math.abs(exponent)).padStart(part.minimumExponentSize, "0"), picture.zero);
  const sign = exponent < 0 ? picture.symbols["minus-sign"] : "";
  return writeMantissa(mantissa, part, picture) + picture.symbols["exponent-separator"] + sign + digits;
}

/** The decimal that a double prints as, or where that is plainly no tie, the one that it will be rounded to. */
function decimalFor(magnitude: number, { maximumFractionSize, minimumExponentSize }: SubPicture): Decimal {
  if (minimumExponentSize === 0 && maximumFractionSize < POWERS_OF_TEN.length) {
    const scaled = magnitude * POWERS_OF_TEN[maximumFractionSize];
    const nearest = Math.round(scaled);
    // Below 1e12, the errors of printing and of scaling add up to less than 0.001.
    if (scaled < 1e12 && Math.abs(nearest - scaled) < 0.499) return decimal(nearest, maximumFractionSize);
  }
  return shortestDecimal(magnitude);
}

export function formatNumber(value: Numeric | undefined, picture: NumberPicture): string {
  if (value === undefined) return picture.symbols.NaN;
  if (isDecimalValue(value)) {
    const part = unscaledOf(value) < 0 ? picture.negative : picture.positive;
    const magnitude = decimal(multiplyIntegers(absInteger(unscaledOf(value)), part.multiplier), scaleOf(value));
    return part.prefix + writeMagnitude(magnitude, part, picture) + part.suffix;
  }
  if (Number.isNaN(value.value)) return picture.symbols.NaN;
  const part = value.value < 0 || Object.is(value.value, -0) ? picture.negative : picture.positive;
  const product = Math.abs(value.value) * part.multiplier;
  const magnitude = value.kind === "float" ? shortestFloat(Math.fround(product)) : product;
  if (magnitude === Infinity) return part.prefix + picture.symbols.infinity + part.suffix;
  return part.prefix + writeMagnitude(decimalFor(magnitude, part), part, picture) + part.suffix;
}
