import { addPiece, createTextBuffer, type TextBuffer, takeText } from "../text/text-buffer.js";
import { exceeds, expected, refuse } from "./errors.js";
import { FORBIDDEN_CHARACTER } from "./input.js";
import { match, readQuote, skip } from "./scanner.js";
import { placeOf, type Scanner } from "./state.js";

const PREDEFINED_REFERENCES = ["&amp;", "&lt;", "&gt;", "&quot;", "&apos;"];
const PREDEFINED_CHARACTERS = "&<>\"'";

/** Counts text that the document gains without containing it. */
export const charge = (scanner: Scanner, length: number): void => {
  const limit = scanner.options.limits?.entityExpansion ?? Math.max(5_000_000, scanner.size * 10);
  scanner.added += length;
  if (scanner.added > limit) exceeds(scanner, "entityExpansion", limit, "characters from the DTD");
};

/** Has `read` read an entity's replacement text, then goes on after the reference. */
export const expand = (scanner: Scanner, reference: string, replacement: string, read: () => void): void => {
  const { text, at, nesting, origin } = scanner;
  const limit = scanner.options.limits?.entityDepth ?? 100;
  if (nesting.includes(reference)) refuse(scanner, `the entity ${reference} refers to itself`);
  if (nesting.length >= limit) exceeds(scanner, "entityDepth", limit, "levels of entities");
  charge(scanner, replacement.length);
  nesting.push(reference);
  scanner.origin = placeOf(scanner, at - reference.length);
  scanner.text = replacement;
  scanner.at = 0;
  read();
  nesting.pop();
  scanner.origin = origin;
  scanner.text = text;
  scanner.at = at;
};

/** Reads a reference in content or in an attribute value. A character goes to `text`; `read` reads an entity. */
export const readReference = (scanner: Scanner, text: TextBuffer, read: () => void): void => {
  const start = scanner.at;
  const predefined = PREDEFINED_REFERENCES.findIndex((reference) => skip(scanner, reference));
  const character = predefined < 0 ? readCharacterReference(scanner) : PREDEFINED_CHARACTERS[predefined];
  if (character) {
    addPiece(text, character);
    return;
  }
  const reference = match(scanner, /&[-.:\w\x80-\uffff]+;/y) ?? refuse(scanner, 'a bare "&" must be written &amp;');
  const replacement = scanner.entities.get(reference);
  if (replacement === undefined) refuse(scanner, `the entity ${reference} is ${whyMissing(scanner, reference)}`, start);
  expand(scanner, reference, replacement, read);
};

const whyMissing = (scanner: Scanner, reference: string): string => {
  if (scanner.entities.has(reference)) return "external, and so is never read";
  const reason = scanner.hasUnreadDtd ? " (an external DTD is never read)" : "";
  return `not declared${reason}: write the character, or its number as in &#160;`;
};

export const readCharacterReference = (scanner: Scanner): string | undefined => {
  const start = scanner.at;
  const reference = match(scanner, /&#(\d+|x[\da-fA-F]+);/y);
  if (!reference) return undefined;
  const code = Number(`0${reference.slice(2, -1)}`);
  const character = String.fromCodePoint(code > 0x10ffff ? 0 : code);
  if (FORBIDDEN_CHARACTER.test(character)) refuse(scanner, `${reference} is not an XML character`, start);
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
    if (next === "&") readReference(scanner, value, () => readAttributeText(scanner, value));
    else if (next === "<") refuse(scanner, 'a "<" in an attribute value must be written &lt;, or a quote is missing');
    else {
      const piece = match(scanner, /[^<&"'\t\n\r]+|./sy) ?? expected(scanner, `the closing ${quote}`);
      addPiece(value, piece < " " ? " " : piece);
    }
  }
  scanner.at++;
};
