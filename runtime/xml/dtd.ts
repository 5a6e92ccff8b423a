import { isNmtoken } from "../atomic/xml-names.js";
import type { Entities } from "./entities.js";
import { readComment, readInstruction, readLiteral, readQuote } from "./markup.js";
import type { NameSet } from "./names.js";
import type { Scanner } from "./scanner.js";
import { detach } from "./text-buffer.js";

/** Reads a DOCTYPE. It checks every declaration, and keeps entities, attribute types and attribute defaults. */
export class DtdReader {
  readonly idTypes = new Map<string, "ID" | "IDREFS">();
  /** After a parameter entity that is not read, declarations may have been overridden (XML 1.0 §5.1). */
  #isIgnoring = false;
  readonly #scanner: Scanner;
  readonly #entities: Entities;
  readonly #elements: NameSet;
  readonly #isStandalone: boolean;

  constructor(scanner: Scanner, entities: Entities, elements: NameSet, isStandalone: boolean) {
    this.#scanner = scanner;
    this.#entities = entities;
    this.#elements = elements;
    this.#isStandalone = isStandalone;
  }

  /** Starts after `<!DOCTYPE`. */
  read(): void {
    const scanner = this.#scanner;
    scanner.expectSpace();
    scanner.readQName();
    if (scanner.skipSpace() && this.#skipExternalId(false)) this.#entities.hasUnreadDeclarations = true;
    scanner.skipSpace();
    if (scanner.skip("[")) {
      this.#readDeclarations();
      if (!scanner.skip("]")) scanner.expected('a declaration or "]"');
    }
    this.#endDeclaration();
  }

  #readDeclarations(): void {
    const scanner = this.#scanner;
    for (;;) {
      scanner.skipSpace();
      if (scanner.skip("<!--")) readComment(scanner);
      else if (scanner.skip("<?")) readInstruction(scanner);
      else if (scanner.skip("%")) this.#readParameterReference();
      else {
        const keyword = scanner.match(/<!(ELEMENT|ATTLIST|ENTITY|NOTATION)/y)?.[1];
        if (keyword === undefined) return;
        scanner.expectSpace();
        if (keyword === "ELEMENT") this.#readElement();
        else if (keyword === "ATTLIST") this.#readAttributeList();
        else if (keyword === "ENTITY") this.#readEntity();
        else this.#readNotation();
        this.#endDeclaration();
      }
    }
  }

  #endDeclaration(): void {
    this.#scanner.skipSpace();
    this.#scanner.expect(">");
  }

  #readParameterReference(): void {
    const scanner = this.#scanner;
    const reference = `%${scanner.readNCName()};`;
    scanner.expect(";");
    const replacement = this.#entities.replacements.get(reference);
    if (replacement === undefined) {
      this.#entities.hasUnreadDeclarations = true;
      this.#isIgnoring = !this.#isStandalone;
      return;
    }
    scanner.expand(reference, replacement, () => {
      this.#readDeclarations();
      if (scanner.position < replacement.length) scanner.expected("a declaration");
    });
  }

  #readElement(): void {
    const scanner = this.#scanner;
    scanner.readQName();
    scanner.expectSpace();
    if (scanner.match(/EMPTY|ANY/y)) return;
    if (!scanner.match(/\([ \t\n\r]*#PCDATA/y)) {
      this.#readContentModel();
      return;
    }
    if (this.#readAlternatives(() => scanner.readQName()) > 0) scanner.expect("*");
    else scanner.skip("*");
  }

  #readContentModel(): void {
    const scanner = this.#scanner;
    scanner.expect("(");
    // For each open group, the separator that it uses, once that is known.
    const separators = [""];
    while (separators.length > 0) {
      scanner.skipSpace();
      if (scanner.skip("(")) {
        separators.push("");
        continue;
      }
      scanner.readQName();
      while (scanner.match(/[?*+]?[ \t\n\r]*/y) && separators.length > 0 && scanner.skip(")")) separators.pop();
      if (separators.length === 0) return;
      const separator = separators.pop() || (scanner.text[scanner.position] === "|" ? "|" : ",");
      scanner.expect(separator);
      separators.push(separator);
    }
  }

  /** Reads `| item | item )`, and counts the items. */
  #readAlternatives(readItem: () => void): number {
    const scanner = this.#scanner;
    for (let count = 0; ; count++) {
      scanner.skipSpace();
      if (scanner.skip(")")) return count;
      scanner.expect("|");
      scanner.skipSpace();
      readItem();
    }
  }

  #readAttributeList(): void {
    const scanner = this.#scanner;
    const element = this.#elements.named(scanner.readQName());
    while (scanner.skipSpace() && scanner.text[scanner.position] !== ">") {
      const name = detach(scanner.readQName());
      scanner.expectSpace();
      const type = this.#readAttributeType();
      scanner.expectSpace();
      const value = this.#readDefault();
      element.declarations ??= { isTokenized: new Map(), defaults: [] };
      const { isTokenized, defaults } = element.declarations;
      if (this.#isIgnoring || isTokenized.has(name)) continue;
      isTokenized.set(name, type !== "CDATA");
      if (value !== undefined) defaults.push([name, value]);
      if (type === "ID") this.idTypes.set(`${element.written} ${name}`, type);
      else if (type.startsWith("IDREF")) this.idTypes.set(`${element.written} ${name}`, "IDREFS");
    }
  }

  #readAttributeType(): string {
    const scanner = this.#scanner;
    const type = scanner.match(/CDATA|ID(REFS?)?|ENTIT(Y|IES)|NMTOKENS?/y)?.[0];
    if (type !== undefined) return type;
    const isNotation = scanner.skip("NOTATION");
    if (isNotation) scanner.expectSpace();
    if (!scanner.skip("(")) scanner.expected("an attribute type");
    const readItem = (): void => {
      if (isNotation) scanner.readNCName();
      else if (!isNmtoken(scanner.readToken())) scanner.fail("this is not a name token");
    };
    scanner.skipSpace();
    readItem();
    this.#readAlternatives(readItem);
    return "enumeration";
  }

  #readDefault(): string | undefined {
    const scanner = this.#scanner;
    if (scanner.match(/#REQUIRED|#IMPLIED/y)) return undefined;
    if (scanner.skip("#FIXED")) scanner.expectSpace();
    return this.#isIgnoring ? readLiteral(scanner) : this.#entities.readAttributeValue(readQuote(scanner));
  }

  #readEntity(): void {
    const scanner = this.#scanner;
    const isParameter = scanner.skip("%");
    if (isParameter) scanner.expectSpace();
    const reference = `${isParameter ? "%" : "&"}${scanner.readNCName()};`;
    scanner.expectSpace();
    const replacement = this.#skipExternalId(false) ? undefined : this.#readEntityValue();
    if (replacement === undefined && !isParameter && scanner.skipSpace() && scanner.skip("NDATA")) {
      scanner.expectSpace();
      scanner.readNCName();
    }
    const { replacements } = this.#entities;
    if (!this.#isIgnoring && !replacements.has(reference)) replacements.set(reference, replacement);
  }

  /** Character references are replaced now, and entity references when the entity is used. */
  #readEntityValue(): string {
    const scanner = this.#scanner;
    const quote = readQuote(scanner);
    let value = "";
    while (!scanner.skip(quote)) {
      const piece = scanner.match(/[^%&"']+|["']/y)?.[0] ?? this.#entities.readCharacterReference();
      if (piece !== undefined) value += piece;
      else if (scanner.skip("&")) {
        value += `&${scanner.readNCName()};`;
        scanner.expect(";");
      } else scanner.expected(`the closing ${quote}`);
    }
    return value;
  }

  #readNotation(): void {
    const scanner = this.#scanner;
    scanner.readNCName();
    scanner.expectSpace();
    if (!this.#skipExternalId(true)) scanner.expected("SYSTEM or PUBLIC");
  }

  #skipExternalId(allowsPublicAlone: boolean): boolean {
    const scanner = this.#scanner;
    if (scanner.skip("PUBLIC")) {
      scanner.expectSpace();
      if (/[^-\w \n\r'()+,./:=?;!*#@$%]/.test(readLiteral(scanner))) scanner.fail("the public identifier is not valid");
      if (allowsPublicAlone && scanner.match(/[ \t\n\r]*(?=>)/y)) return true;
    } else if (!scanner.skip("SYSTEM")) return false;
    scanner.expectSpace();
    readLiteral(scanner);
    return true;
  }
}
