import { isWhitespace } from "../atomic/whitespace.js";
import { fail } from "../errors/errors.js";
import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
} from "../text/characters.js";
import { describeExtension } from "./extensions.js";
import { ESCAPE, type StringDecoder } from "./strings.js";

/** Takes the parts of a JSON text in order. A `key` comes before each value in an object. */
export interface JsonHandler {
  startObject(): void;
  endObject(): void;
  startArray(): void;
  endArray(): void;
  key(key: string): void;
  string(value: string): void;
  number(lexical: string): void;
  boolean(value: boolean): void;
  null(): void;
}

const BYTE_ORDER_MARK = 0xfeff;

const NUMBER = /-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?/y;

/** Parses JSON (RFC 7159), to any depth. `decode` gets each string that holds an escape or a doubtful character. */
export function readJson(text: string, handler: JsonHandler, decode: StringDecoder): void {
  new JsonReader(text, handler, decode).read();
}

class JsonReader {
  private offset: number;
  /** The bracket or brace that ends each open container. */
  private readonly closers: number[] = [];

  constructor(
    private readonly text: string,
    private readonly handler: JsonHandler,
    private readonly decode: StringDecoder,
  ) {
    this.offset = text.charCodeAt(0) === BYTE_ORDER_MARK ? 1 : 0;
  }

  read(): void {
    do {
      const isComplete = this.readValueStart();
      if (isComplete) this.readValueEnd();
      if (this.closers.at(-1) === CLOSE_BRACE) this.readKey();
    } while (this.closers.length > 0);
    this.skipWhitespace();
    if (this.offset < this.text.length) this.failExpecting("the end of the text");
  }

  /** Gives the code of the next character. */
  private skipWhitespace(): number {
    const { text } = this;
    for (; this.offset < text.length; this.offset++) {
      const code = text.charCodeAt(this.offset);
      if (!isWhitespace(code)) return code;
    }
    return -1;
  }

  private skip(code: number): boolean {
    const isThere = this.skipWhitespace() === code;
    if (isThere) this.offset++;
    return isThere;
  }

  private skipWord(word: string): boolean {
    const isThere = this.text.startsWith(word, this.offset);
    if (isThere) this.offset += word.length;
    return isThere;
  }

  /** False if it opened a container whose first value is still to come. */
  private readValueStart(): boolean {
    const code = this.skipWhitespace();
    if (code !== OPEN_BRACE && code !== OPEN_BRACKET) {
      if (code === QUOTE) this.handler.string(this.readString());
      else this.readLiteral();
      return true;
    }
    this.offset++;
    if (code === OPEN_BRACE) this.handler.startObject();
    else this.handler.startArray();
    const closer = code === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET;
    this.closers.push(closer);
    return this.skipWhitespace() === closer;
  }

  /** Closes containers up to the next comma. */
  private readValueEnd(): void {
    for (let closer = this.closers.at(-1); closer !== undefined; closer = this.closers.at(-1)) {
      if (this.skip(COMMA)) return;
      if (!this.skip(closer)) this.failExpecting(`"," or "${String.fromCharCode(closer)}"`);
      this.closers.pop();
      if (closer === CLOSE_BRACE) this.handler.endObject();
      else this.handler.endArray();
    }
  }

  private readKey(): void {
    if (this.skipWhitespace() !== QUOTE) this.failExpecting("a key in double quotes");
    const key = this.readString();
    if (!this.skip(COLON)) this.failExpecting('":"');
    this.handler.key(key);
  }

  private readLiteral(): void {
    const { text, offset, handler } = this;
    NUMBER.lastIndex = offset;
    if (NUMBER.test(text)) {
      this.offset = NUMBER.lastIndex;
      handler.number(text.slice(offset, this.offset));
    } else if (this.skipWord("true")) handler.boolean(true);
    else if (this.skipWord("false")) handler.boolean(false);
    else if (this.skipWord("null")) handler.null();
    else this.failExpecting("a value");
  }

  private readString(): string {
    const { text } = this;
    const start = this.offset + 1;
    let isPlain = true;
    for (let offset = start; offset < text.length; offset++) {
      const code = text.charCodeAt(offset);
      if (code === QUOTE) {
        this.offset = offset + 1;
        return isPlain ? text.slice(start, offset) : this.decode(text.slice(start, offset));
      }
      if (code < 0x20) this.fail(offset, "a line break or control character in a string must be escaped");
      if (code === BACKSLASH) offset = this.endOfEscape(offset) - 1;
      if (code === BACKSLASH || (code >= 0x7f && (code <= 0x9f || code >= 0xd800))) isPlain = false;
    }
    return this.fail(this.offset, "a string lacks its closing quote");
  }

  private endOfEscape(offset: number): number {
    ESCAPE.lastIndex = offset;
    if (!ESCAPE.test(this.text)) this.fail(offset, "a backslash starts no valid escape");
    return ESCAPE.lastIndex;
  }

  private failExpecting(expected: string): never {
    const { text, offset } = this;
    const extension = describeExtension(text.slice(0, offset).trimEnd(), text.slice(offset, offset + 16));
    if (extension !== undefined) return this.fail(offset, `expected ${expected}: ${extension}`);
    const code = text.codePointAt(offset);
    const found = code === undefined ? "the end of the text" : JSON.stringify(String.fromCodePoint(code));
    return this.fail(this.offset, `expected ${expected}, but found ${found}`);
  }

  private fail(offset: number, problem: string): never {
    let line = 1;
    let lineStart = 0;
    for (const lineEnd of this.text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
      line++;
      lineStart = lineEnd.index + lineEnd[0].length;
    }
    return fail("FOJS0001", `invalid JSON at line ${line}, column ${offset - lineStart + 1}: ${problem}`);
  }
}
