// The parts of a declaration that need nothing but the scanner.
import { isNCName, isNmtoken, splitLexicalQName } from "../atomic/xml-names.js";
import { detach } from "../text/text-buffer.js";
import type { Entity } from "./doctype.js";
import { expected, refuse } from "./errors.js";
import {
  collapseSpaces,
  expect,
  expectAfterSpace,
  expectSpace,
  match,
  readLiteral,
  readName,
  readNCName,
  readQName,
  skip,
  skipSpace,
} from "./scanner.js";
import type { Scanner } from "./state.js";

/** Reads a keyword and the space that must follow it. */
export const skipKeyword = (scanner: Scanner, keyword: string): boolean => {
  const isNext = skip(scanner, keyword);
  if (isNext) expectSpace(scanner);
  return isNext;
};

/** Starts after the sign, and gives the whole reference. */
export const readReferenceName = (scanner: Scanner, sign: string): string => {
  const name = readNCName(scanner);
  expect(scanner, ";");
  return `${sign}${name};`;
};

export const readElement = (scanner: Scanner): void => {
  readQName(scanner);
  expectSpace(scanner);
  if (match(scanner, /EMPTY|ANY/y)) return;
  if (!match(scanner, /\([ \t\n\r]*#PCDATA/y)) readContentModel(scanner);
  else if (readAlternatives(scanner, splitLexicalQName) > 0) expect(scanner, "*");
  else skip(scanner, "*");
};

const readContentModel = (scanner: Scanner): void => {
  expect(scanner, "(");
  // For each open group, the separator that it uses, once that is known.
  const separators = [""];
  for (;;) {
    while (match(scanner, /[ \t\n\r]*\(/y)) separators.push("");
    skipSpace(scanner);
    readQName(scanner);
    for (;;) {
      match(scanner, /[?*+]?[ \t\n\r]*/y);
      if (separators.length === 0) return;
      if (!skip(scanner, ")")) break;
      separators.pop();
    }
    const separator = separators.pop() || (scanner.text[scanner.at] === "|" ? "|" : ",");
    expect(scanner, separator);
    separators.push(separator);
  }
};

/** Reads `| name | name )`, and counts the names. */
const readAlternatives = (scanner: Scanner, isValid: (name: string) => unknown): number => {
  let count = 0;
  for (; match(scanner, /[ \t\n\r]*\|[ \t\n\r]*/y); count++) readName(scanner, isValid);
  expectAfterSpace(scanner, ")");
  return count;
};

export const readAttributeType = (scanner: Scanner): string => {
  const type = match(scanner, /CDATA|ID(REFS?)?|ENTIT(Y|IES)|NMTOKENS?/y);
  if (type) return type;
  const isValid = skipKeyword(scanner, "NOTATION") ? isNCName : isNmtoken;
  if (!skip(scanner, "(")) expected(scanner, "an attribute type");
  skipSpace(scanner);
  readName(scanner, isValid);
  readAlternatives(scanner, isValid);
  return "NMTOKEN";
};

/** Reads up to the default value, if there is one. */
export const hasDefault = (scanner: Scanner): boolean =>
  skipKeyword(scanner, "#FIXED") || !match(scanner, /#REQUIRED|#IMPLIED/y);

export const readNotation = (scanner: Scanner): void => {
  readNCName(scanner);
  expectSpace(scanner);
  if (!readExternalId(scanner, true)) expected(scanner, "SYSTEM or PUBLIC");
};

export const readExternalId = (scanner: Scanner, allowsPublicAlone = false): Entity | undefined => {
  let publicId: string | undefined;
  if (skipKeyword(scanner, "PUBLIC")) {
    publicId = detach(collapseSpaces(readLiteral(scanner).replaceAll("\n", " ")));
    if (/[^-\w \r'()+,./:=?;!*#@$%]/.test(publicId)) refuse(scanner, "the public identifier is not valid");
    if (allowsPublicAlone && !match(scanner, /[ \t\n\r]+(?=["'])/y)) return {};
    if (!allowsPublicAlone) expectSpace(scanner);
  } else if (!skipKeyword(scanner, "SYSTEM")) return undefined;
  return { uri: detach(resolveLocation(readLiteral(scanner), scanner.source.uri)), publicId };
};

/** Without an absolute base, the result is as relative as the base is. */
const resolveLocation = (systemId: string, base: string | undefined): string => {
  try {
    return new URL(systemId, base).href;
  } catch {
    return base && !systemId.startsWith("/") ? base.replace(/[^/]*$/, "") + systemId : systemId;
  }
};
