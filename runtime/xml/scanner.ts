import { isNCName, splitLexicalQName } from "../atomic/xml-names.js";
import { CARRIAGE_RETURN, LINE_FEED, SPACE, TAB } from "../text/characters.js";
import { expected, refuse } from "./errors.js";
import type { Scanner } from "./state.js";

/** A run that may be a name. Whether it is one is checked apart, so that the error can quote it. */
export const TOKEN = /[-.:\w\x80-\uffff]+/y;

export const skip = (scanner: Scanner, literal: string): boolean => {
  const isNext = scanner.text.startsWith(literal, scanner.at);
  if (isNext) scanner.at += literal.length;
  return isNext;
};

export const expect = (scanner: Scanner, literal: string): void => {
  if (!skip(scanner, literal)) expected(scanner, `"${literal}"`);
};

/** Reads what a sticky pattern matches here. */
export const match = (scanner: Scanner, pattern: RegExp): string | undefined => {
  const { text, at } = scanner;
  pattern.lastIndex = at;
  if (!pattern.test(text)) return undefined;
  scanner.at = pattern.lastIndex;
  return text.slice(at, scanner.at);
};

export const afterSpace = (text: string, start: number): number => {
  let position = start;
  for (; position < text.length; position++) {
    const code = text.charCodeAt(position);
    if (code > SPACE || (code !== SPACE && code !== LINE_FEED && code !== TAB && code !== CARRIAGE_RETURN)) break;
  }
  return position;
};

export const skipSpace = (scanner: Scanner): boolean => {
  const start = scanner.at;
  scanner.at = afterSpace(scanner.text, start);
  return scanner.at > start;
};

export const expectSpace = (scanner: Scanner): void => {
  if (!skipSpace(scanner)) expected(scanner, "a space");
};

/** Reads a literal that spaces may precede. */
export const expectAfterSpace = (scanner: Scanner, literal: string): void => {
  skipSpace(scanner);
  expect(scanner, literal);
};

/** Reads up to a terminator, and past it. */
export const readUntil = (scanner: Scanner, terminator: string): string => {
  const { text, at } = scanner;
  const stop = text.indexOf(terminator, at);
  if (stop < 0) refuse(scanner, `the closing ${terminator} is missing`);
  scanner.at = stop + terminator.length;
  return text.slice(at, stop);
};

export const readQuote = (scanner: Scanner): string => match(scanner, /["']/y) ?? expected(scanner, "a quoted value");

export const readLiteral = (scanner: Scanner): string => readUntil(scanner, readQuote(scanner));

export const readName = (scanner: Scanner, isValid: (name: string) => unknown): string => {
  const start = scanner.at;
  const name = match(scanner, TOKEN) ?? expected(scanner, "a name");
  return isValid(name) ? name : refuse(scanner, `"${name}" is not a valid name`, start);
};

/** Reads the name of an entity, a notation or a processing instruction, which has no colon. */
export const readNCName = (scanner: Scanner): string => readName(scanner, isNCName);

export const readQName = (scanner: Scanner): string => readName(scanner, splitLexicalQName);

export const collapseSpaces = (text: string): string => text.split(" ").filter(Boolean).join(" ");
