import { SPACE } from "../text/characters.js";
import { addPiece, createTextBuffer, type TextBuffer, takeText } from "../text/text-buffer.js";
import { expected, refuse } from "./errors.js";
import { expand, refuseReference } from "./expansion.js";
import { findForbidden } from "./input.js";
import { match, readQuote, skip } from "./scanner.js";
import type { Scanner } from "./state.js";

const PREDEFINED_REFERENCES = ["&amp;", "&lt;", "&gt;", "&quot;", "&apos;"];
const PREDEFINED_CHARACTERS = "&<>\"'";

/** Reads a reference in content or in an attribute value. A character goes to `text`; `read` reads an entity. */
export const readReference = (scanner: Scanner, text: TextBuffer, read: () => void, isInValue = false): void => {
  const predefined = PREDEFINED_REFERENCES.findIndex((reference) => skip(scanner, reference));
  const character = predefined < 0 ? readCharacterReference(scanner) : PREDEFINED_CHARACTERS[predefined];
  if (character) {
    addPiece(text, character);
    return;
  }
  const reference = match(scanner, /&[-.:\w\x80-\uffff]+;/y) ?? refuse(scanner, 'a bare "&" must be written &amp;');
  const entity = scanner.entities.get(reference);
  if (isInValue && entity?.uri !== undefined) refuse(scanner, `an attribute cannot hold the external ${reference}`);
  if (!expand(scanner, reference, entity, read)) refuseReference(scanner, reference);
};

export const readCharacterReference = (scanner: Scanner): string | undefined => {
  const start = scanner.at;
  const reference = match(scanner, /&#(\d+|x[\da-fA-F]+);/y);
  if (!reference) return undefined;
  const code = Number(`0${reference.slice(2, -1)}`);
  const character = String.fromCodePoint(code > 0x10ffff ? 0 : code);
  const isAllowedControl = scanner.isVersion11 && code > 0 && code < SPACE;
  if (!isAllowedControl && findForbidden(character) >= 0)
    refuse(scanner, `${reference} is not an XML character`, start);
  return character;
};

/** Reads a quoted attribute value and normalizes it (XML 1.0 §3.3.3). */
export const readAttributeValue = (scanner: Scanner): string => {
  const value = createTextBuffer();
  readAttributeText(scanner, value, readQuote(scanner));
  return takeText(value);
};

/** An entity's text ends with no quote. */
const readAttributeText = (scanner: Scanner, value: TextBuffer, quote?: string): void => {
  for (let next = scanner.text.at(scanner.at); next !== quote; next = scanner.text.at(scanner.at)) {
    if (next === "&") readReference(scanner, value, () => readAttributeText(scanner, value), true);
    else if (next === "<") refuse(scanner, 'a "<" in an attribute value must be written &lt;, or a quote is missing');
    else {
      const piece = match(scanner, /[^<&"'\t\n\r]+|./sy) ?? expected(scanner, `the closing ${quote}`);
      addPiece(value, piece < " " ? " " : piece);
    }
  }
  scanner.at++;
};
