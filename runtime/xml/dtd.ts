import { detach } from "../text/text-buffer.js";
import type { Doctype, Entity } from "./doctype.js";
import {
  hasDefault,
  readAttributeType,
  readElement,
  readExternalId,
  readNotation,
  readReferenceName,
  skipKeyword,
} from "./dtd-syntax.js";
import { readAttributeValue } from "./entities.js";
import { expected, refuse } from "./errors.js";
import { expand, readInstead } from "./expansion.js";
import { readComment, readInstruction } from "./markup.js";
import { readEntityValue, readExpanded } from "./parameter-entities.js";
import {
  expect,
  expectAfterSpace,
  expectSpace,
  match,
  readLiteral,
  readNCName,
  readQName,
  skip,
  skipSpace,
} from "./scanner.js";
import type { Scanner } from "./state.js";

/**
 * Reads a DOCTYPE, from after its keyword, and checks every declaration. Entities and attribute defaults go to the
 * scanner.
 */
export const readDoctype = (scanner: Scanner, isStandalone: boolean): Doctype => {
  const attributeTypes = new Map<string, string>();
  // After a parameter entity that is not read, declarations may have been overridden (XML 1.0 §5.1).
  let isIgnoring = false;

  function readDeclarations(): void {
    for (;;) {
      skipSpace(scanner);
      if (skip(scanner, "<!--")) readComment(scanner);
      else if (skip(scanner, "<?")) readInstruction(scanner);
      else if (skip(scanner, "%")) {
        const reference = readReferenceName(scanner, "%");
        include(reference, scanner.entities.get(reference));
      } else if (scanner.source.isExternal && skip(scanner, "<![")) readConditionalSection();
      else if (match(scanner, /<(?=![A-Z])/y)) readWholeDeclaration(scanner.at - 1);
      else return;
    }
  }

  function include(reference: string, entity: Entity | undefined): void {
    const isRead = expand(scanner, reference, entity, () => {
      readDeclarations();
      if (scanner.at < scanner.text.length) expected(scanner, "a declaration");
    });
    if (isRead) return;
    scanner.unreadDtd ??= entity?.uri;
    isIgnoring = !isStandalone;
  }

  function readConditionalSection(): void {
    const keyword = readExpanded(scanner).trim();
    expect(scanner, "[");
    if (keyword === "INCLUDE") {
      readDeclarations();
      expect(scanner, "]]>");
    } else if (keyword === "IGNORE") {
      for (let depth = 1; depth > 0; ) {
        const skipped = match(scanner, /.*?(<!\[|]]>)/sy) ?? refuse(scanner, "the closing ]]> is missing");
        depth += skipped.endsWith("[") ? 1 : -1;
      }
    } else expected(scanner, "INCLUDE or IGNORE");
  }

  function readWholeDeclaration(start: number): void {
    const expanded = `<${readExpanded(scanner)}>`;
    if (!skip(scanner, ">")) refuse(scanner, `${expanded.split(/\s/, 1)} is never closed: add ">"`, start);
    if (scanner.text.startsWith(expanded, start)) {
      scanner.at = start;
      readDeclaration();
    } else readInstead(scanner, start, expanded, readDeclaration);
  }

  function readDeclaration(): void {
    if (skipKeyword(scanner, "<!ELEMENT")) readElement(scanner);
    else if (skipKeyword(scanner, "<!ATTLIST")) readAttributeList();
    else if (skipKeyword(scanner, "<!ENTITY")) readEntity();
    else if (skipKeyword(scanner, "<!NOTATION")) readNotation(scanner);
    else expected(scanner, "a declaration");
    expectAfterSpace(scanner, ">");
  }

  function readAttributeList(): void {
    const element = readQName(scanner);
    while (skipSpace(scanner) && scanner.text[scanner.at] !== ">") {
      const name = readQName(scanner);
      expectSpace(scanner);
      const type = readAttributeType(scanner);
      expectSpace(scanner);
      const value = hasDefault(scanner) ? (isIgnoring ? readLiteral : readAttributeValue)(scanner) : undefined;
      const key = detach(`${element} ${name}`);
      if (isIgnoring || attributeTypes.has(key)) continue;
      attributeTypes.set(key, type);
      if (type === "CDATA" && value === undefined) continue;
      const declared = scanner.declared.get(element) ?? { tokenized: new Set(), defaults: [] };
      scanner.declared.set(element, declared);
      if (type !== "CDATA") declared.tokenized.add(name);
      if (value !== undefined) declared.defaults.push([name, value]);
    }
  }

  function readEntity(): void {
    const isParameter = skipKeyword(scanner, "%");
    const reference = detach(`${isParameter ? "%" : "&"}${readNCName(scanner)};`);
    expectSpace(scanner);
    const entity = readExternalId(scanner) ?? { text: detach(readEntityValue(scanner)) };
    entity.isUnparsed = entity.uri !== undefined && !isParameter && skipSpace(scanner) && skipKeyword(scanner, "NDATA");
    if (entity.isUnparsed) readNCName(scanner);
    if (!isIgnoring && !scanner.entities.has(reference)) scanner.entities.set(reference, entity);
  }

  expectSpace(scanner);
  readQName(scanner);
  const externalSubset = skipSpace(scanner) && readExternalId(scanner);
  skipSpace(scanner);
  if (skip(scanner, "[")) {
    readDeclarations();
    if (!skip(scanner, "]")) expected(scanner, "a declaration");
  }
  expectAfterSpace(scanner, ">");
  if (externalSubset) include("", externalSubset);
  return { attributeTypes, entities: scanner.entities };
};
