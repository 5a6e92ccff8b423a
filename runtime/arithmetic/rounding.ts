import { type Decimal, decimal, decimalToDouble, exactDecimal, POWERS_OF_TEN, shiftLeft } from "../atomic/decimal.js";
import { type Integer, normalizeInteger } from "../atomic/integer.js";

/** "halfUp" takes a half towards positive infinity. */
export type RoundingMode = "floor" | "ceiling" | "halfUp" | "halfEven";

/** Whether to add one to a floor. `pastHalf` has the sign of the discarded fraction less a half. */
function roundsUp(mode: RoundingMode, pastHalf: number, isOdd: boolean): boolean {
  if (mode === "halfUp") return pastHalf >= 0;
  if (mode === "halfEven") return pastHalf > 0 || (pastHalf === 0 && isOdd);
  return mode === "ceiling";
}

/** The rounded quotient, for a positive divisor. */
export function divideRounding(dividend: Integer, divisor: Integer, mode: RoundingMode): Integer {
  if (typeof dividend !== "number" || typeof divisor !== "number") {
    return normalizeInteger(divideLarge(BigInt(dividend), BigInt(divisor), mode));
  }
  const truncated = Math.trunc(dividend / divisor);
  const remainder = dividend - truncated * divisor;
  if (remainder === 0) return truncated;
  const floor = remainder < 0 ? truncated - 1 : truncated;
  const pastHalf = 2 * remainder + (remainder < 0 ? divisor : -divisor);
  return roundsUp(mode, pastHalf, (floor & 1) === 1) ? floor + 1 : floor;
}

function divideLarge(dividend: bigint, divisor: bigint, mode: RoundingMode): bigint {
  const truncated = dividend / divisor;
  const remainder = dividend - truncated * divisor;
  if (remainder === 0n) return truncated;
  const floor = remainder < 0n ? truncated - 1n : truncated;
  const pastHalf = 2n * remainder + (remainder < 0n ? divisor : -divisor);
  return roundsUp(mode, Number(pastHalf), (floor & 1n) === 1n) ? floor + 1n : floor;
}

/** To a multiple of `10^-precision`. Only the two modes that go to the nearest may have a negative precision. */
export function roundDecimalTo(value: Decimal, precision: number, mode: RoundingMode): Decimal {
  const dropped = value.scale - precision;
  if (dropped <= 0) return value;
  if (precision >= 0) return decimal(divideRounding(value.unscaled, shiftLeft(1, dropped), mode), precision);
  // The precision may be far too large to raise ten to.
  if (dropped > String(value.unscaled).length) return decimal(0, 0);
  return decimal(shiftLeft(divideRounding(value.unscaled, shiftLeft(1, dropped), mode), -precision), 0);
}

/** Rounds the exact value of a double to the nearest multiple of `10^-precision`, and keeps the sign of a zero. */
export function roundDoubleTo(value: number, precision: number, mode: "halfUp" | "halfEven"): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  if (precision >= 0 && precision < POWERS_OF_TEN.length) {
    // Scaling can round onto a half, but not across one.
    const scaled = value * POWERS_OF_TEN[precision];
    const nearest = Math.round(scaled);
    if (Math.abs(scaled) < 2 ** 52 && nearest - scaled !== 0.5) return nearest / POWERS_OF_TEN[precision];
  }
  const rounded = decimalToDouble(roundDecimalTo(exactDecimal(value), precision, mode));
  return rounded === 0 && value < 0 ? -0 : rounded;
}
