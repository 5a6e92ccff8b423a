import type { Integer } from "../atomic/integer.js";
import { TypedString } from "../atomic/typed-string.js";
import { fail } from "../errors/errors.js";
import { hasDecimalDigit, parseDigitPattern } from "./digit-pattern.js";
import { type Numbering, PLAIN_DIGITS, writeSignedNumber } from "./numbering.js";

export function parseIntegerPicture(picture: string): Numbering {
  const reject = (reason: string): never => fail("FODF1310", `the picture "${picture}" is not valid: ${reason}`);
  const semicolon = picture.lastIndexOf(";");
  const token = semicolon < 0 ? picture : picture.slice(0, semicolon);
  const modifier = semicolon < 0 ? "" : picture.slice(semicolon + 1);
  if (token === "") reject("it has no format token");
  if (!/^(?:[co](?:\(.+\))?)?[at]?$/.test(modifier)) reject(`"${modifier}" is not a format modifier`);
  const isOrdinal = modifier.startsWith("o");
  if (hasDecimalDigit(token)) return { sequence: "", pattern: parseDigitPattern(token, reject), isOrdinal };
  return { sequence: token, pattern: PLAIN_DIGITS, isOrdinal };
}

/** Every language falls back to English. */
export function formatInteger(value: Integer | undefined, numbering: Numbering, _language?: string): string {
  return value === undefined ? "" : writeSignedNumber(value, numbering);
}

export function defaultLanguage(): TypedString {
  return new TypedString("language", "en");
}
