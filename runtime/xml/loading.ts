import { xmlEncoding } from "./decode.js";
import { refuseCharacter, tolerate } from "./errors.js";
import { normalizeLineEnds, toBytes } from "./input.js";
import { createDecoder, findForbidden } from "./platform.js";
import type { RefuseBytes } from "./standard-decoder.js";
import type { Scanner } from "./state.js";

export const VERSION_1_1 = /^\s*<\?xml\s+version\s*=\s*.1\.1\b/;

/** A whole file's text, without its byte order mark and with its line ends normalized. */
export function textOf(scanner: Scanner, input: unknown, refuse: RefuseBytes): string {
  const text =
    typeof input === "string"
      ? input
      : decode(scanner, toBytes(input) ?? refuse("XML must be a string or bytes", ""), refuse);
  scanner.isVersion11 ||= VERSION_1_1.test(text);
  return normalizeLineEnds(text.replace(/^\ufeff/, ""), scanner.isVersion11);
}

function decode(scanner: Scanner, bytes: Uint8Array, refuse: RefuseBytes): string {
  const encoding = xmlEncoding(bytes, (fault) => tolerate(scanner, fault, 0));
  return createDecoder(encoding, refuse)(bytes, true);
}

/** Puts the scanner at the start of a text, and checks its characters. NULs at the end are left out of `scanner.text`. */
export function loadBuffer(scanner: Scanner, buffer: string, isLast: boolean): void {
  scanner.source.buffer = buffer;
  scanner.at = 0;
  const forbidden = findForbidden(buffer);
  const isPadded = forbidden >= 0 && !/[^\0\n]/.test(buffer.slice(forbidden));
  scanner.text = isPadded ? buffer.slice(0, forbidden) : buffer;
  if (isPadded) {
    if (isLast) tolerate(scanner, "the file is padded with NUL characters", forbidden);
  }
  // The last character may be the first half of a pair.
  else if (forbidden >= 0 && (isLast || forbidden < buffer.length - 1)) refuseCharacter(scanner, forbidden);
}
