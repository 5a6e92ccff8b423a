import { AMPERSAND, GREATER_THAN, LESS_THAN, LINE_FEED, QUOTE, SPACE, TAB, TILDE } from "../text/characters.js";
import { SPECIAL_IN_ATTRIBUTE, SPECIAL_IN_TEXT } from "../tree/markup/escape.js";

// Quick tests for strings that escaping would leave as they are. They may refuse a plain string, and never the reverse.

/** Up to this length, a look at each character is quicker than starting a regular expression. */
const SHORT_TEXT = 12;

const LAST_CONTROL = 0x9f;
const LINE_SEPARATOR = 0x2028;

let plainRun: RegExp | undefined;
let plainValueRun: RegExp | undefined;

export function isPlainText(text: string): boolean {
  if (text.length > SHORT_TEXT) {
    plainRun ??= runWithout(SPECIAL_IN_TEXT);
    return coversAll(plainRun, text);
  }
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (!isPlainCode(code) && code !== LINE_FEED && code !== TAB) return false;
  }
  return true;
}

/** For an attribute's value. */
export function isPlainValue(value: string): boolean {
  if (value.length > SHORT_TEXT) {
    plainValueRun ??= runWithout(SPECIAL_IN_ATTRIBUTE);
    return coversAll(plainValueRun, value);
  }
  for (let index = 0; index < value.length; index++) {
    if (!isPlainCode(value.charCodeAt(index))) return false;
  }
  return true;
}

function coversAll(run: RegExp, text: string): boolean {
  run.lastIndex = 0;
  return run.test(text) && run.lastIndex === text.length;
}

function isPlainCode(code: number): boolean {
  if (code > GREATER_THAN) return code <= TILDE || (code > LAST_CONTROL && code !== LINE_SEPARATOR);
  return code >= SPACE && code < LESS_THAN && code !== AMPERSAND && code !== QUOTE;
}

/** Matches up to the first character of a negated class. V8 reads four characters a turn far more quickly than one. */
function runWithout(special: RegExp): RegExp {
  const plain = special.source.replace("[^", "[");
  return new RegExp(`(?:${plain.repeat(4)})*${plain}*`, "y");
}
