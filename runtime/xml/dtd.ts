import { isNCName, isNmtoken, splitLexicalQName } from "../atomic/xml-names.js";
import { detach } from "../text/text-buffer.js";
import { expand, readAttributeValue, readCharacterReference } from "./entities.js";
import { expected, refuse } from "./errors.js";
import { readComment, readInstruction } from "./markup.js";
import { type NameSet, nameOf } from "./names.js";
import {
  expect,
  expectAfterSpace,
  expectSpace,
  match,
  readLiteral,
  readName,
  readNCName,
  readQName,
  readQuote,
  skip,
  skipSpace,
} from "./scanner.js";
import type { Scanner } from "./state.js";

/**
 * Reads a DOCTYPE, from after its keyword, and checks every declaration. Entities go to the scanner, and attribute
 * declarations to the elements' names. Gives the attributes' types, as `NativeTree.attributeTypes` keys them.
 */
export const readDoctype = (scanner: Scanner, elements: NameSet, isStandalone: boolean): Map<string, string> => {
  const attributeTypes = new Map<string, string>();
  // After a parameter entity that is not read, declarations may have been overridden (XML 1.0 §5.1).
  let isIgnoring = false;

  function readDeclarations(): void {
    for (;;) {
      skipSpace(scanner);
      if (skip(scanner, "<!--")) readComment(scanner);
      else if (skip(scanner, "<?")) readInstruction(scanner);
      else if (skip(scanner, "%")) readParameterReference();
      else {
        if (skipKeyword(scanner, "<!ELEMENT")) readElement(scanner);
        else if (skipKeyword(scanner, "<!ATTLIST")) readAttributeList();
        else if (skipKeyword(scanner, "<!ENTITY")) readEntity();
        else if (skipKeyword(scanner, "<!NOTATION")) readNotation(scanner);
        else return;
        expectAfterSpace(scanner, ">");
      }
    }
  }

  function readParameterReference(): void {
    const reference = readReferenceName(scanner, "%");
    const replacement = scanner.entities.get(reference);
    if (replacement === undefined) {
      scanner.hasUnreadDtd = true;
      isIgnoring = !isStandalone;
      return;
    }
    expand(scanner, reference, replacement, () => {
      readDeclarations();
      if (scanner.at < replacement.length) expected(scanner, "a declaration");
    });
  }

  function readAttributeList(): void {
    const element = nameOf(scanner, elements, readQName(scanner));
    while (skipSpace(scanner) && scanner.text[scanner.at] !== ">") {
      const name = readQName(scanner);
      expectSpace(scanner);
      const type = readAttributeType(scanner);
      expectSpace(scanner);
      const value = hasDefault(scanner) ? (isIgnoring ? readLiteral : readAttributeValue)(scanner) : undefined;
      const key = detach(`${element.raw} ${name}`);
      if (isIgnoring || attributeTypes.has(key)) continue;
      attributeTypes.set(key, type);
      element.declared ??= { tokenized: new Set(), defaults: [] };
      if (type !== "CDATA") element.declared.tokenized.add(name);
      if (value !== undefined) element.declared.defaults.push([name, value]);
    }
  }

  function readEntity(): void {
    const isParameter = skipKeyword(scanner, "%");
    const reference = `${isParameter ? "%" : "&"}${readNCName(scanner)};`;
    expectSpace(scanner);
    const replacement = skipExternalId(scanner) ? undefined : readEntityValue(scanner);
    const mayBeUnparsed = replacement === undefined && !isParameter;
    if (mayBeUnparsed && skipSpace(scanner) && skipKeyword(scanner, "NDATA")) readNCName(scanner);
    if (!isIgnoring && !scanner.entities.has(reference)) scanner.entities.set(reference, replacement);
  }

  expectSpace(scanner);
  readQName(scanner);
  scanner.hasUnreadDtd = skipSpace(scanner) && skipExternalId(scanner);
  skipSpace(scanner);
  if (skip(scanner, "[")) {
    readDeclarations();
    if (!skip(scanner, "]")) expected(scanner, "a declaration");
  }
  expectAfterSpace(scanner, ">");
  return attributeTypes;
};

/** Reads a keyword and the space that must follow it. */
const skipKeyword = (scanner: Scanner, keyword: string): boolean => {
  const isNext = skip(scanner, keyword);
  if (isNext) expectSpace(scanner);
  return isNext;
};

/** Starts after the sign, and gives the whole reference. */
const readReferenceName = (scanner: Scanner, sign: string): string => {
  const name = readNCName(scanner);
  expect(scanner, ";");
  return `${sign}${name};`;
};

const readElement = (scanner: Scanner): void => {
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

const readAttributeType = (scanner: Scanner): string => {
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
const hasDefault = (scanner: Scanner): boolean =>
  skipKeyword(scanner, "#FIXED") || !match(scanner, /#REQUIRED|#IMPLIED/y);

/** Character references are replaced now, and entity references when the entity is used. */
const readEntityValue = (scanner: Scanner): string => {
  const quote = readQuote(scanner);
  let value = "";
  while (!skip(scanner, quote)) {
    value +=
      match(scanner, /[^%&"']+|["']/y) ??
      readCharacterReference(scanner) ??
      (skip(scanner, "&") ? readReferenceName(scanner, "&") : expected(scanner, `the closing ${quote}`));
  }
  return value;
};

const readNotation = (scanner: Scanner): void => {
  readNCName(scanner);
  expectSpace(scanner);
  if (!skipExternalId(scanner, true)) expected(scanner, "SYSTEM or PUBLIC");
};

const skipExternalId = (scanner: Scanner, allowsPublicAlone = false): boolean => {
  if (skipKeyword(scanner, "PUBLIC")) {
    if (/[^-\w \n\r'()+,./:=?;!*#@$%]/.test(readLiteral(scanner)))
      refuse(scanner, "the public identifier is not valid");
    if (allowsPublicAlone && !match(scanner, /[ \t\n\r]+(?=["'])/y)) return true;
    if (!allowsPublicAlone) expectSpace(scanner);
  } else if (!skipKeyword(scanner, "SYSTEM")) return false;
  readLiteral(scanner);
  return true;
};
