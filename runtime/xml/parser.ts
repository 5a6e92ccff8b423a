import { asLimitError } from "../errors/errors.js";
import { createChunkDecoder } from "./chunk-decoder.js";
import { isComplete } from "./complete-markup.js";
import { createContentReader } from "./content.js";
import { HEAD_LENGTH } from "./decode.js";
import { refuse, tolerate } from "./errors.js";
import { normalizeLineEnds } from "./input.js";
import { loadBuffer, VERSION_1_1 } from "./loading.js";
import { forgetNamesIfMany } from "./name-limit.js";
import type { ParserOptions } from "./options.js";
import type { ParseSink } from "./sink.js";
import { lineAt } from "./source.js";
import type { Decode } from "./standard-decoder.js";
import { createScanner, noteLines } from "./state.js";

/**
 * Takes the next chunk, a string or bytes, which may end anywhere. The last may be "". Bytes are not kept, so the
 * caller may reuse them.
 */
export type ParseChunk = (chunk: string | Uint8Array, isLast: boolean) => void;

/** All that may have arrived of an XML declaration, which may follow white space. */
const UNFINISHED_START = /^\s*(<[^<]*)?$/;

const WHOLE_TAG = /^<(?![!?])(?:[^"'>]|"[^"]*"|'[^']*')*>/;

/** Parses a document in chunks. Unless it `countsLines`, the places of its errors are wrong. */
export function createParser(sink: ParseSink, options: ParserOptions, countsLines = true): ParseChunk {
  const scanner = createScanner(options);
  const { source } = scanner;
  const reader = createContentReader(scanner, sink, false);
  let decode: Decode | undefined;
  /** Text that has arrived and is not parsed yet. */
  let pending: string[] = [];
  /** Markup that was cut short is tried again only when its text has doubled, which keeps the time linear. */
  let retrySize = 0;
  let lastCharacter = "";
  /** The first characters, which show the version. */
  let head = "";
  let hasStarted = false;

  function textOf(chunk: string | Uint8Array, isLast: boolean): string {
    if (typeof chunk === "string") return chunk === "" && decode ? decode(new Uint8Array(), isLast) : chunk;
    decode ??= createChunkDecoder(refuseBytes, (fault) => tolerate(scanner, fault, 0));
    return decode(chunk, isLast);
  }

  function refuseBytes(message: string, validText: string): never {
    append(validText);
    source.buffer = pending.join("");
    return refuse(scanner, message, source.buffer.length);
  }

  /** Drops a byte order mark and normalizes line ends. */
  function append(chunk: string): void {
    if (head.length < HEAD_LENGTH) {
      head += chunk.slice(0, HEAD_LENGTH);
      scanner.isVersion11 = VERSION_1_1.test(head);
    }
    const endsLine = chunk[0] === "\n" || (chunk[0] === "\x85" && scanner.isVersion11);
    const dropsFirst = endsLine ? lastCharacter === "\r" : chunk[0] === "\ufeff" && lastCharacter === "";
    lastCharacter = chunk.at(-1) ?? lastCharacter;
    const text = normalizeLineEnds(dropsFirst ? chunk.slice(1) : chunk, scanner.isVersion11);
    pending.push(text);
    scanner.size += text.length;
  }

  function readCompletePart(): void {
    const { text } = scanner;
    hasStarted ||= !UNFINISHED_START.test(text);
    if (!hasStarted) return;
    // No tag and no run of text holds a "<", so all those before the last "<" are complete.
    const limit = text.lastIndexOf("<");
    reader.read(limit, isComplete);
    // With a last tag that is plainly complete, a record need not wait for the next, nor any text be joined.
    if (scanner.at === limit && WHOLE_TAG.test(text.slice(limit, limit + 1000))) reader.read(limit + 1, isComplete);
  }

  function dropReadPart(): void {
    const { at } = scanner;
    const { buffer } = source;
    if (countsLines) {
      noteLines(scanner);
      lineAt(source, at);
    }
    source.lineStart -= at;
    source.lineEnd = -1;
    pending = at < buffer.length ? [buffer.slice(at)] : [];
    retrySize = scanner.size + buffer.length - at;
    forgetNamesIfMany(scanner);
  }

  return (chunk, isLast) => {
    try {
      append(textOf(chunk, isLast));
      if (!isLast && scanner.size <= retrySize) return;
      loadBuffer(scanner, pending.join(""), isLast);
      if (isLast) {
        reader.read(scanner.text.length);
        reader.finish();
      } else {
        readCompletePart();
        dropReadPart();
      }
    } catch (error) {
      throw asLimitError(error);
    }
  };
}
