import { asLimitError, fail } from "../errors.js";
import { ContentReader } from "./content.js";
import { ChunkDecoder } from "./decode.js";
import { FORBIDDEN_CHARACTER, PIECE_LENGTH, toBytes } from "./input.js";
import type { ParserOptions } from "./options.js";
import { Scanner } from "./scanner.js";
import type { ParseSink } from "./sink.js";

/** A namespace-aware, non-validating XML 1.0 parser that takes its input in chunks, which may end anywhere. */
export class XmlParser {
  /** Text that has arrived and is not parsed yet. */
  #pending: string[] = [];
  #pendingLength = 0;
  /** Markup that was cut short is tried again only when the text has doubled, which keeps the time linear. */
  #retryLength = 0;
  #lastCharacter = "";
  #decoder: ChunkDecoder | undefined;
  readonly #scanner: Scanner;
  readonly #content: ContentReader;

  constructor(sink: ParseSink, options: ParserOptions, isFragment = false) {
    this.#scanner = new Scanner(options);
    this.#content = new ContentReader(this.#scanner, sink, isFragment);
  }

  /** Takes a string or bytes. The bytes are not kept, so the caller may reuse them. */
  write(chunk: unknown, isLast: boolean): void {
    try {
      if (typeof chunk === "string") this.#writeText(chunk, isLast);
      else this.#writeBytes(toBytes(chunk) ?? fail("FODC0006", "XML must be given as a string or as bytes"), isLast);
    } catch (error) {
      throw asLimitError(error);
    }
  }

  /** Ends input whose last chunk was not known to be the last. */
  end(): void {
    this.write(this.#decoder === undefined ? "" : new Uint8Array(), true);
  }

  #writeBytes(bytes: Uint8Array, isLast: boolean): void {
    this.#decoder ??= new ChunkDecoder((message, validText) => this.#refuseBytes(message, validText));
    let start = 0;
    do {
      const piece = bytes.subarray(start, start + PIECE_LENGTH);
      start += PIECE_LENGTH;
      const isLastPiece = isLast && start >= bytes.length;
      this.#writeText(this.#decoder.decode(piece, isLastPiece), isLastPiece);
    } while (start < bytes.length);
  }

  #refuseBytes(message: string, validText: string): never {
    this.#append(validText);
    this.#scanner.fail(message, this.#fillBuffer().length);
  }

  #writeText(text: string, isLast: boolean): void {
    this.#append(text);
    if (!isLast && this.#pendingLength <= this.#retryLength) return;
    const scanner = this.#scanner;
    const buffer = this.#fillBuffer();
    const forbidden = buffer.search(FORBIDDEN_CHARACTER);
    // The last character may be the first half of a pair.
    if (forbidden >= 0 && (isLast || forbidden < buffer.length - 1)) {
      const code = buffer.charCodeAt(forbidden).toString(16).toUpperCase().padStart(4, "0");
      scanner.fail(`the character U+${code} is not allowed in XML`, forbidden);
    }
    if (isLast) {
      this.#content.readToEnd();
      return;
    }
    this.#content.readAvailable();
    this.#content.tags.leaveBuffer();
    scanner.lines.discard(buffer, scanner.position);
    this.#pending = [buffer.slice(scanner.position)];
    this.#pendingLength = buffer.length - scanner.position;
    this.#retryLength = this.#pendingLength * 2;
  }

  /** Drops a byte order mark and normalizes line ends. */
  #append(chunk: string): void {
    if (chunk === "") return;
    const dropsFirst = chunk[0] === "\n" ? this.#lastCharacter === "\r" : chunk[0] === "\ufeff" && !this.#lastCharacter;
    this.#lastCharacter = chunk[chunk.length - 1];
    let text = dropsFirst ? chunk.slice(1) : chunk;
    if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
    this.#pending.push(text);
    this.#pendingLength += text.length;
    this.#scanner.length += text.length;
  }

  #fillBuffer(): string {
    const scanner = this.#scanner;
    scanner.buffer = this.#pending.join("");
    scanner.text = scanner.buffer;
    scanner.position = 0;
    return scanner.buffer;
  }
}
