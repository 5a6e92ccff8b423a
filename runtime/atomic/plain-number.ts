import { HYPHEN, NINE, POINT, ZERO } from "../text/characters.js";

/** Up to here the digits and the power of ten are both exact, so one division rounds correctly. */
const MOST_DIGITS = 15;

/** Reads a number written as `-?digits.digits` in place. Gives NaN for any other form, valid or not. */
export const readPlainNumber = (text: string, start: number, stop: number): number => {
  if (stop - start > MOST_DIGITS) return NaN;
  const isNegative = text.charCodeAt(start) === HYPHEN;
  let digits = 0;
  let divisor = 0;
  let hasDigit = false;
  for (let index = isNegative ? start + 1 : start; index < stop; index++) {
    const code = text.charCodeAt(index);
    if (code >= ZERO && code <= NINE) {
      digits = digits * 10 + (code - ZERO);
      divisor *= 10;
      hasDigit = true;
    } else if (code === POINT && divisor === 0) divisor = 1;
    else return NaN;
  }
  if (!hasDigit) return NaN;
  const magnitude = divisor === 0 ? digits : digits / divisor;
  return isNegative ? -magnitude : magnitude;
};
