import { asLimitError } from "../errors/errors.js";
import { createContentReader } from "./content.js";
import { refuse } from "./errors.js";
import { normalizeLineEnds } from "./input.js";
import { loadBuffer, textOf } from "./loading.js";
import type { ParserOptions } from "./options.js";
import type { ParseSink } from "./sink.js";
import { createScanner, type Scanner } from "./state.js";

/** Parses a document, or a fragment, as one text. */
export function parseText(sink: ParseSink, input: unknown, options: ParserOptions, isFragment = false): void {
  const scanner = createScanner(options);
  try {
    const text = documentText(scanner, input);
    scanner.size = text.length;
    loadBuffer(scanner, text, true);
    const reader = createContentReader(scanner, sink, isFragment);
    reader.read(scanner.text.length);
    reader.finish();
  } catch (error) {
    throw asLimitError(error);
  }
}

/** Bytes that cannot be decoded are refused at their place. */
export function documentText(scanner: Scanner, input: unknown): string {
  return textOf(scanner, input, (message, validText) => {
    scanner.source.buffer = normalizeLineEnds(validText);
    return refuse(scanner, message, scanner.source.buffer.length);
  });
}
