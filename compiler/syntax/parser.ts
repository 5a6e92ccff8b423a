import { collapseWhitespace } from "../../runtime/atomic/whitespace.js";
import type { SourceFile, Span } from "../source/span.js";
import { staticError } from "../source/static-error.js";
import { Lexer, type Token } from "./lexer.js";
import type { Name, UriLiteral } from "./tree/types.js";

const LONGEST_QUOTED_TOKEN = 30;

/** A cursor over the tokens. The productions are functions that take it, in a file for each area of the grammar. */
export class Parser extends Lexer {
  token: Token;
  /** Where the last consumed token ended. */
  consumed = 0;
  private lookahead: Token | undefined = undefined;
  private depth = 0;

  constructor(
    file: SourceFile,
    isXQuery: boolean,
    private readonly nestingLimit: number,
  ) {
    super(file, isXQuery);
    this.token = this.tokenFrom(0);
  }

  advance(): Token {
    const { token } = this;
    this.consumed = token.end;
    this.token = this.lookahead ?? this.tokenFrom(token.end);
    this.lookahead = undefined;
    return token;
  }

  /** Goes on with tokens after text that was read by character. */
  resumeAt(offset: number): void {
    this.consumed = offset;
    this.lookahead = undefined;
    this.token = this.tokenFrom(offset);
  }

  peek(): Token {
    this.lookahead ??= this.tokenFrom(this.token.end);
    return this.lookahead;
  }

  at(text: string): boolean {
    return this.token.text === text;
  }

  atPair(first: string, second: string): boolean {
    return this.token.text === first && this.peek().text === second;
  }

  accept(text: string): boolean {
    if (this.token.text !== text) return false;
    this.advance();
    return true;
  }

  acceptPair(first: string, second: string): boolean {
    return this.atPair(first, second) && this.accept(first) && this.accept(second);
  }

  expect(text: string): void {
    if (!this.accept(text)) this.failExpected(`"${text}"`);
  }

  expectOneOf<Word extends string>(...words: readonly Word[]): Word {
    const word = words.find((candidate) => this.accept(candidate));
    return word ?? this.failExpected(words.map((candidate) => `"${candidate}"`).join(" or "));
  }

  failExpected(expected: string, hint?: string): never {
    const { kind, text, start, end } = this.token;
    const shown = text.length > LONGEST_QUOTED_TOKEN ? `${text.slice(0, LONGEST_QUOTED_TOKEN)}…` : text;
    const quoted = kind === "string" ? shown : `"${shown}"`;
    this.failAt(
      start,
      end,
      `expected ${expected}, but found ${kind === "end" ? "the end of the query" : quoted}`,
      hint,
    );
  }

  requireXQuery(construct: string): void {
    if (!this.isXQuery) this.failAt(this.token.start, this.token.end, `${construct} is XQuery, not XPath`);
  }

  span(start: number, end: number): Span {
    return { file: this.file, start, end };
  }

  /** From `start` to the end of the last consumed token. */
  spanFrom(start: number): Span {
    return this.span(start, this.consumed);
  }

  /** Every recursive production goes through here, which bounds the stack in this phase and in the later ones. */
  enterNesting(offset = this.token.start): void {
    if (++this.depth <= this.nestingLimit) return;
    const message = `the query nests more than ${this.nestingLimit} levels deep (limits.nesting)`;
    throw staticError("XPDY0130", message, this.span(offset, offset + 1));
  }

  leaveNesting(levels = 1): void {
    this.depth -= levels;
  }

  /** One or more of a production, with a separator between. */
  separated<T>(separator: string, production: (parser: Parser) => T): T[] {
    const results = [production(this)];
    while (this.accept(separator)) results.push(production(this));
    return results;
  }

  /** None or more of a production, with commas between, inside brackets. */
  bracketed<T>(open: string, close: string, production: (parser: Parser) => T): T[] {
    this.expect(open);
    const results = this.at(close) ? [] : this.separated(",", production);
    if (!this.accept(close)) this.failExpected(`"," or "${close}"`);
    return results;
  }

  nameOf(token: Token): Name {
    const { text } = token;
    const span = this.span(token.start, token.end);
    if (text.startsWith("Q{")) {
      return { prefix: "", local: text.slice(text.indexOf("}") + 1), uri: this.bracedUri(token), span };
    }
    const colon = text.indexOf(":");
    if (colon === -1) return { prefix: text === "*" ? "*" : "", local: text, uri: undefined, span };
    return { prefix: text.slice(0, colon), local: text.slice(colon + 1), uri: undefined, span };
  }

  name(): Name {
    if (this.token.kind !== "name") this.failExpected("a name");
    return this.nameOf(this.advance());
  }

  nameTest(): Name {
    return this.token.kind === "wildcard" || this.at("*") ? this.nameOf(this.advance()) : this.name();
  }

  ncName(): string {
    if (!this.isNCName(this.token)) this.failExpected("a name without a prefix");
    return this.advance().text;
  }

  isNCName({ kind, start, end }: Token): boolean {
    return kind === "name" && this.endOfNCName(start) === end;
  }

  /** The span includes the `$`. */
  variableName(): Name {
    const { start } = this.token;
    this.expect("$");
    const { prefix, local, uri } = this.name();
    return { prefix, local, uri, span: this.spanFrom(start) };
  }

  string(): string {
    if (this.token.kind !== "string") this.failExpected("a string in quotes");
    return this.stringValue(this.advance());
  }

  uri(): UriLiteral {
    const { start } = this.token;
    return { uri: collapseWhitespace(this.string()), span: this.spanFrom(start) };
  }
}
