import { collapseWhitespace, isWhitespace } from "../../runtime/atomic/whitespace.js";
import { isNCNameChar, isNCNameStartChar } from "../../runtime/atomic/xml-names.js";
import type { SourceFile } from "../source/span.js";
import { staticError } from "../source/static-error.js";
import { expandReferences } from "./references.js";

/** A "wildcard" is `*:local`, `prefix:*` or `Q{uri}*`; a lone `*` is a symbol. */
export type TokenKind = "name" | "wildcard" | "symbol" | "string" | "integer" | "decimal" | "double" | "end";

export interface Token {
  readonly kind: TokenKind;
  /** As written, a string's quotes included. So a keyword or symbol is known by its text alone. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const NUMBER = /(?:[0-9]+(\.[0-9]*)?|(\.)[0-9]+)([eE][+-]?[0-9]+)?/y;
const LONG_SYMBOL = /!=|<=|<<|>=|>>|=>|\|\||\/\/|::|:=|\.\.|\(#|``\[/y;
const COMMENT_DELIMITER = /\(:|:\)/g;

/** Reads a token at any offset. It keeps no state, as the parser decides where tokens give way to XML text. */
export class Lexer {
  readonly text: string;

  constructor(
    readonly file: SourceFile,
    readonly isXQuery: boolean,
  ) {
    this.text = file.text;
  }

  failAt(start: number, end: number, message: string, hint?: string): never {
    throw staticError("XPST0003", message, { file: this.file, start, end }, hint);
  }

  /** The first token at or after an offset. */
  tokenFrom(offset: number): Token {
    const start = this.skipTrivia(offset);
    if (start >= this.text.length) return this.cut("end", start, start);
    const code = this.text.charCodeAt(start);
    if (code === 0x22 || code === 0x27) return this.stringAt(start);
    if (isDigit(code) || (code === 0x2e && isDigit(this.text.charCodeAt(start + 1)))) return this.numberAt(start);
    const name = this.nameAt(start);
    if (name !== undefined) return name;
    LONG_SYMBOL.lastIndex = start;
    if (LONG_SYMBOL.test(this.text)) return this.cut("symbol", start, LONG_SYMBOL.lastIndex);
    return this.cut("symbol", start, start + 1);
  }

  /** The name or wildcard that starts exactly here. */
  nameAt(start: number): Token | undefined {
    const { text } = this;
    if (text.startsWith("Q{", start)) return this.bracedNameAt(start);
    const isAnyPrefix = text[start] === "*";
    const prefixEnd = isAnyPrefix ? start + 1 : this.endOfNCName(start);
    if (prefixEnd === start) return undefined;
    if (text[prefixEnd] === ":") {
      const end = this.endOfNCName(prefixEnd + 1);
      if (end > prefixEnd + 1) return this.cut(isAnyPrefix ? "wildcard" : "name", start, end);
      if (!isAnyPrefix && text[end] === "*") return this.cut("wildcard", start, end + 1);
    }
    return isAnyPrefix ? undefined : this.cut("name", start, prefixEnd);
  }

  /** `start` itself where no name starts. */
  endOfNCName(start: number): number {
    let end = start;
    let code = this.text.codePointAt(end) ?? 0;
    if (!isNCNameStartChar(code)) return start;
    do {
      end += code > 0xffff ? 2 : 1;
      code = this.text.codePointAt(end) ?? 0;
    } while (isNCNameChar(code));
    return end;
  }

  skipWhitespace(start: number): number {
    let end = start;
    while (end < this.text.length && isWhitespace(this.text.charCodeAt(end))) end++;
    return end;
  }

  /** The offset of `delimiter`, which closes the construct that opened at `start`. */
  findClosing(delimiter: string, from: number, start: number, construct: string): number {
    const index = this.text.indexOf(delimiter, from);
    if (index === -1) this.failAt(start, from, `this ${construct} is never closed with ${delimiter}`);
    return index;
  }

  stringValue({ text, start }: Token): string {
    const quote = text[0];
    const content = text.slice(1, -1);
    if (!content.includes(quote)) return this.expand(content, start + 1);
    let offset = start + 1;
    const pieces: string[] = [];
    for (const piece of content.split(quote + quote)) {
      pieces.push(this.expand(piece, offset));
      offset += piece.length + 2;
    }
    return pieces.join(quote);
  }

  /** The namespace of a `Q{uri}…` token. */
  bracedUri({ text, start }: Token): string {
    return collapseWhitespace(this.expand(text.slice(2, text.indexOf("}")), start + 2));
  }

  /** The text of the `(:~ … :)` comment that comes last before the token at `end`. */
  documentationBetween(start: number, end: number): string | undefined {
    let documentation: string | undefined;
    for (let offset = this.skipWhitespace(start); offset < end; ) {
      const commentEnd = this.endOfComment(offset);
      documentation = this.text[offset + 2] === "~" ? this.text.slice(offset + 3, commentEnd - 2) : undefined;
      offset = this.skipWhitespace(commentEnd);
    }
    return documentation?.replace(/^[ \t]*: ?/gm, "").trim();
  }

  private expand(text: string, start: number): string {
    return this.isXQuery ? expandReferences(text, this.file, start) : text;
  }

  private cut(kind: TokenKind, start: number, end: number): Token {
    return { kind, text: this.text.slice(start, end), start, end };
  }

  private skipTrivia(start: number): number {
    let end = this.skipWhitespace(start);
    while (this.text.startsWith("(:", end)) end = this.skipWhitespace(this.endOfComment(end));
    return end;
  }

  private endOfComment(start: number): number {
    COMMENT_DELIMITER.lastIndex = start + 2;
    for (let depth = 1; depth > 0; ) {
      const delimiter = COMMENT_DELIMITER.exec(this.text);
      if (delimiter === null) this.failAt(start, start + 2, "this comment is never closed with :)");
      depth += delimiter[0] === "(:" ? 1 : -1;
    }
    return COMMENT_DELIMITER.lastIndex;
  }

  private stringAt(start: number): Token {
    const quote = this.text[start];
    let closing = start - 1;
    do {
      closing = this.text.indexOf(quote, closing + 2);
      if (closing === -1) this.failAt(start, start + 1, `this string is never closed with ${quote}`);
    } while (this.text[closing + 1] === quote);
    return this.cut("string", start, closing + 1);
  }

  private numberAt(start: number): Token {
    NUMBER.lastIndex = start;
    const [digits, fraction, leadingPoint, exponent] = NUMBER.exec(this.text) ?? [""];
    const end = start + digits.length;
    if (this.endOfNCName(end) > end) this.failAt(start, end + 1, "a number must be separated from a name after it");
    if (exponent !== undefined) return this.cut("double", start, end);
    return this.cut(fraction === undefined && leadingPoint === undefined ? "integer" : "decimal", start, end);
  }

  private bracedNameAt(start: number): Token {
    const localStart = this.findClosing("}", start + 2, start, "namespace URI") + 1;
    if (this.text.lastIndexOf("{", localStart - 1) !== start + 1) {
      this.failAt(start, localStart, 'a namespace URI in braces cannot contain "{"');
    }
    if (this.text[localStart] === "*") return this.cut("wildcard", start, localStart + 1);
    const end = this.endOfNCName(localStart);
    if (end === localStart) this.failAt(start, localStart, "expected a local name right after Q{…}");
    return this.cut("name", start, end);
  }
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}
