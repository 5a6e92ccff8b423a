import { asLimitError } from "../errors/errors.js";
import { RecordWriter } from "../tree/native/record-writer.js";
import { blockLength, LONG_INPUT, LONGEST_BLOCK } from "./ascii-blocks.js";
import { createContentReader } from "./content.js";
import { createXmlDecoder, type Decode } from "./decode.js";
import { refuse } from "./errors.js";
import { findForbidden, PIECE_LENGTH, pieceAt, toBytes } from "./input.js";
import type { ParserOptions } from "./options.js";
import type { ParseSink } from "./sink.js";
import { createScanner, lineAt } from "./state.js";
import { createTagReader } from "./tags.js";

/**
 * Takes the next chunk, a string or bytes, which may end anywhere. The last may be "". Bytes are not kept, so the
 * caller may reuse them.
 */
export type ParseChunk = (chunk: unknown, isLast: boolean) => void;

/** A namespace-aware, non-validating XML 1.0 parser. Unless it `countsLines`, the places of its errors are wrong. */
export const createParser = (
  sink: ParseSink,
  options: ParserOptions,
  isFragment = false,
  countsLines = true,
): ParseChunk => {
  const scanner = createScanner(options);
  sink.watch?.(scanner);
  const tags = createTagReader(scanner, sink);
  const readBuffer = createContentReader(scanner, tags, sink, isFragment);
  let decode: Decode | undefined;
  /** Text that has arrived and is not parsed yet. */
  let pending: string[] = [];
  /** Markup that was cut short is tried again only when its text has doubled, which keeps the time linear. */
  let retrySize = 0;
  let lastCharacter = "";

  function writeBytes(bytes: Uint8Array, isLast: boolean): void {
    decode ??= createXmlDecoder((message, validText) => {
      append(validText);
      return refuse(scanner, message, fillBuffer().length);
    });
    let start = 0;
    // A sink that keeps only some nodes lets most pieces die young.
    let length = bytes.length > LONG_INPUT && sink instanceof RecordWriter ? LONGEST_BLOCK : PIECE_LENGTH;
    do {
      length = blockLength(bytes, start, length);
      const piece = pieceAt(bytes, start, length);
      start += piece.length;
      const isLastPiece = isLast && start >= bytes.length;
      writeText(decode(piece, isLastPiece), isLastPiece);
    } while (start < bytes.length);
  }

  function writeText(text: string, isLast: boolean): void {
    append(text);
    if (!isLast && scanner.size <= retrySize) return;
    const buffer = fillBuffer();
    const forbidden = findForbidden(buffer);
    // The last character may be the first half of a pair.
    if (forbidden >= 0 && (isLast || forbidden < buffer.length - 1)) {
      refuse(scanner, `the character &#${buffer.charCodeAt(forbidden)}; is not allowed in XML`, forbidden);
    }
    readBuffer(isLast);
    if (isLast) return;

    const { at } = scanner;
    if (countsLines) {
      tags.noteLines();
      lineAt(scanner, at);
    }
    scanner.lineStart -= at;
    scanner.lineEnd = -1;
    pending = at < buffer.length ? [buffer.slice(at)] : [];
    retrySize = scanner.size + buffer.length - at;
  }

  /** Drops a byte order mark and normalizes line ends. */
  function append(chunk: string): void {
    const dropsFirst = chunk[0] === "\n" ? lastCharacter === "\r" : chunk[0] === "\ufeff" && lastCharacter === "";
    lastCharacter = chunk.at(-1) ?? lastCharacter;
    let text = dropsFirst ? chunk.slice(1) : chunk;
    if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
    pending.push(text);
    scanner.size += text.length;
  }

  function fillBuffer(): string {
    const buffer = pending.join("");
    scanner.buffer = buffer;
    scanner.text = buffer;
    scanner.at = 0;
    return buffer;
  }

  return (chunk, isLast) => {
    try {
      if (chunk === "" && decode) writeBytes(new Uint8Array(), isLast);
      else if (typeof chunk === "string") writeText(chunk, isLast);
      else writeBytes(toBytes(chunk) ?? refuse(scanner, "XML must be a string or bytes"), isLast);
    } catch (error) {
      throw asLimitError(error);
    }
  };
};
