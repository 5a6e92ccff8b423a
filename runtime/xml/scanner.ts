import { isNCName, splitLexicalQName } from "../atomic/xml-names.js";
import { codeFrame } from "../code-frame.js";
import { XQueryError } from "../errors.js";
import { CARRIAGE_RETURN, LINE_FEED, SPACE, TAB } from "./characters.js";
import { LineCounter } from "./line-counter.js";
import type { ParserOptions } from "./options.js";

/** A run that may be a name. Whether it is one is checked apart, so that the error can quote it. */
const TOKEN = /[-.:\w\x80-\uffff]+/y;

/** The text being read, which is a buffer of the document or an entity's replacement, and the errors about it. */
export class Scanner {
  text = "";
  position = 0;
  buffer = "";
  /** How much of the document has arrived. */
  length = 0;
  looksLikeHtml = false;
  readonly lines = new LineCounter();
  /** The references being expanded, outermost first. */
  readonly #references: string[] = [];
  #outermostReference = 0;
  #expanded = 0;

  constructor(readonly options: ParserOptions) {}

  /** A place in the buffer: inside an entity, that of the reference. */
  origin(position: number): number {
    return this.#references.length === 0 ? position : this.#outermostReference;
  }

  fail(message: string, position = this.position, code = "FODC0006"): never {
    const { lines, buffer, options } = this;
    const origin = this.origin(position);
    const line = lines.advance(buffer, origin);
    const entity = this.#references.length === 0 ? "" : `, in the entity ${this.#references.at(-1)}`;
    const hint = this.looksLikeHtml ? "; this looks like an HTML page, and HTML is not XML" : "";
    const location = { file: options.filename ?? options.baseUri, line, column: origin - lines.lineStart + 1 };
    const start = Math.max(lines.lineStart, 0);
    const frame = codeFrame(location, buffer.slice(start, lines.lineEnd), origin - start);
    throw new XQueryError(code, message + entity + hint, { location, frame });
  }

  expected(what: string, position = this.position): never {
    const found = this.text.codePointAt(position);
    const description = found === undefined ? "the end of the text" : JSON.stringify(String.fromCodePoint(found));
    this.fail(`expected ${what}, found ${description}`, position);
  }

  exceeds(name: string, limit: number, what: string): never {
    this.fail(`more than ${limit} ${what} (limits.${name})`, this.position, "XPDY0130");
  }

  /** Counts text that the document gains without containing it. */
  charge(length: number): void {
    this.#expanded += length;
    const limit = this.options.limits?.entityExpansion ?? Math.max(5_000_000, this.length * 10);
    if (this.#expanded > limit) this.exceeds("entityExpansion", limit, "characters from entities and defaults");
  }

  /** Has `read` read an entity's replacement text, then goes on after the reference. */
  expand(reference: string, replacement: string, read: () => void): void {
    const { text, position } = this;
    const references = this.#references;
    const limit = this.options.limits?.entityDepth ?? 100;
    if (references.includes(reference)) this.fail(`the entity ${reference} refers to itself`);
    if (references.length >= limit) this.exceeds("entityDepth", limit, "levels of entities");
    this.charge(replacement.length);
    this.#outermostReference = this.origin(position - reference.length);
    references.push(reference);
    this.text = replacement;
    this.position = 0;
    read();
    references.pop();
    this.text = text;
    this.position = position;
  }

  skip(literal: string): boolean {
    const isNext = this.text.startsWith(literal, this.position);
    if (isNext) this.position += literal.length;
    return isNext;
  }

  expect(literal: string): void {
    if (!this.skip(literal)) this.expected(`"${literal}"`);
  }

  /** Reads what a sticky pattern matches here. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (match !== null) this.position = pattern.lastIndex;
    return match;
  }

  skipSpace(): boolean {
    const start = this.position;
    this.position = afterSpace(this.text, start);
    return this.position > start;
  }

  expectSpace(): void {
    if (!this.skipSpace()) this.expected("a space");
  }

  /** Reads up to a terminator, and past it. */
  readUntil(terminator: string): string {
    const start = this.position;
    const stop = this.text.indexOf(terminator, start);
    if (stop < 0) this.fail(`the closing ${terminator} is missing`);
    this.position = stop + terminator.length;
    return this.text.slice(start, stop);
  }

  readToken(): string {
    return this.match(TOKEN)?.[0] ?? this.expected("a name");
  }

  /** Reads the name of an entity, a notation or a processing instruction, which has no colon. */
  readNCName(): string {
    const start = this.position;
    const name = this.readToken();
    return isNCName(name) ? name : this.fail(`"${name}" is not a valid name here`, start);
  }

  readQName(): string {
    const start = this.position;
    return this.checkQName(this.readToken(), start);
  }

  checkQName(name: string, position: number): string {
    if (name === "") this.expected("a name", position);
    return splitLexicalQName(name) ? name : this.fail(`"${name}" is not a valid name`, position);
  }
}

export function afterSpace(text: string, start: number): number {
  let position = start;
  while (position < text.length) {
    const code = text.charCodeAt(position);
    if (code > SPACE || (code !== SPACE && code !== LINE_FEED && code !== TAB && code !== CARRIAGE_RETURN)) break;
    position++;
  }
  return position;
}
