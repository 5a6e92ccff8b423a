import { asLimitError } from "../errors/errors.js";
import { createContentReader } from "./content.js";
import { createXmlDecoder, HEAD_LENGTH } from "./decode.js";
import { refuse, refuseCharacter, tolerate } from "./errors.js";
import { normalizeLineEnds, pieceAt, toBytes } from "./input.js";
import type { ParserOptions } from "./options.js";
import { cutBytes, findForbidden } from "./platform.js";
import type { ParseSink } from "./sink.js";
import { lineAt } from "./source.js";
import type { Decode } from "./standard-decoder.js";
import { createScanner, noteLines } from "./state.js";
import { createTagReader } from "./tags.js";

/**
 * Takes the next chunk, a string or bytes, which may end anywhere. The last may be "". Bytes are not kept, so the
 * caller may reuse them.
 */
export type ParseChunk = (chunk: unknown, isLast: boolean) => void;

/** A namespace-aware, non-validating XML parser. Unless it `countsLines`, the places of its errors are wrong. */
export const createParser = (
  sink: ParseSink,
  options: ParserOptions,
  isFragment = false,
  countsLines = true,
): ParseChunk => {
  const scanner = createScanner(options);
  const { source } = scanner;
  sink.watch?.(scanner);
  const tags = createTagReader(scanner, sink);
  const readBuffer = createContentReader(scanner, tags, sink, isFragment);
  let decode: Decode | undefined;
  /** Text that has arrived and is not parsed yet. */
  let pending: string[] = [];
  /** Markup that was cut short is tried again only when its text has doubled, which keeps the time linear. */
  let retrySize = 0;
  let lastCharacter = "";
  /** The first characters, which show the version. */
  let head = "";

  function writeBytes(bytes: Uint8Array, isLast: boolean): void {
    decode ??= createXmlDecoder(
      (message, validText) => {
        append(validText);
        return refuse(scanner, message, fillBuffer().length);
      },
      (fault) => tolerate(scanner, fault, 0),
    );
    let start = 0;
    const lengthAt = cutBytes(bytes, sink);
    do {
      const piece = pieceAt(bytes, start, lengthAt(start));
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
    const isPadded = forbidden > 0 && !/[^\0\n]/.test(buffer.slice(forbidden));
    if (isPadded) scanner.text = buffer.slice(0, forbidden);
    // The last character may be the first half of a pair.
    else if (forbidden >= 0 && (isLast || forbidden < buffer.length - 1)) refuseCharacter(scanner, forbidden);
    readBuffer(isLast);
    if (isLast) {
      if (isPadded) tolerate(scanner, "the file is padded with NUL characters", forbidden);
      return;
    }

    const { at } = scanner;
    if (countsLines) {
      noteLines(scanner);
      lineAt(source, at);
    }
    source.lineStart -= at;
    source.lineEnd = -1;
    pending = at < buffer.length ? [buffer.slice(at)] : [];
    retrySize = scanner.size + buffer.length - at;
  }

  /** Drops a byte order mark and normalizes line ends. */
  function append(chunk: string): void {
    if (head.length < HEAD_LENGTH) {
      head += chunk.slice(0, HEAD_LENGTH);
      scanner.isVersion11 = /^\s*<\?xml\s+version\s*=\s*.1\.1\b/.test(head);
    }
    const endsLine = chunk[0] === "\n" || (chunk[0] === "\x85" && scanner.isVersion11);
    const dropsFirst = endsLine ? lastCharacter === "\r" : chunk[0] === "\ufeff" && lastCharacter === "";
    lastCharacter = chunk.at(-1) ?? lastCharacter;
    const text = normalizeLineEnds(dropsFirst ? chunk.slice(1) : chunk, scanner.isVersion11);
    pending.push(text);
    scanner.size += text.length;
  }

  function fillBuffer(): string {
    const buffer = pending.join("");
    source.buffer = buffer;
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
