// ASCII digits in the lexical forms of dates and durations.

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function endOfDigits(text: string, start: number): number {
  let end = start;
  while (end < text.length && isDigit(text.charCodeAt(end))) end++;
  return end;
}

export function digitsValue(text: string, start: number, end: number): number {
  let value = 0;
  for (let index = start; index < end; index++) value = value * 10 + (text.charCodeAt(index) - 48);
  return value;
}

/** -1 unless there are two digits at the offset. */
export function twoDigitsAt(text: string, offset: number): number {
  const tens = text.charCodeAt(offset);
  const units = text.charCodeAt(offset + 1);
  return isDigit(tens) && isDigit(units) ? (tens - 48) * 10 + (units - 48) : -1;
}

/** The digits after a decimal point, of which those beyond the ninth are dropped. */
export function nanosecondsOf(text: string, start: number, end: number): number {
  let value = digitsValue(text, start, Math.min(end, start + 9));
  for (let places = end - start; places < 9; places++) value *= 10;
  return value;
}
