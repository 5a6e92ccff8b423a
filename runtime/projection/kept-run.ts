import { RECORD } from "../tree/native/layout.js";
import { ELEMENT, TEXT } from "../tree/tree.js";
import type { DocumentWriter } from "../xml/document-writer.js";
import type { Run } from "../xml/plain-run.js";
import type { Scanner } from "../xml/state.js";
import { END_TAG, TOKEN_SIZE, TYPE, TYPE_BITS, TYPE_MASK } from "../xml/tokens.js";
import { writeRecords } from "../xml/write-run.js";

/**
 * Inside an element of which all is kept, writes the whole nodes from the token `start` at once. Gives the token after
 * them.
 */
export function writeWholeNodes(writer: DocumentWriter, run: Run, scanner: Scanner, start: number): number {
  const { tokens } = run;
  const { list: names } = scanner.names;
  let end = start;
  let depth = 0;
  for (let token = start; token < run.end; token += TOKEN_SIZE) {
    const type = tokens[token + TYPE];
    const kind = type & TYPE_MASK;
    if (kind === END_TAG) {
      if (--depth < 0) break;
    } else if (kind !== TEXT) {
      const name = names[type >> TYPE_BITS];
      writer.enter(name);
      if (name.plainUri === undefined) break;
      if (kind === ELEMENT) depth++;
    }
    if (depth === 0) end = token + TOKEN_SIZE;
  }
  writer.reserve(writer.next + ((end - start) / TOKEN_SIZE) * RECORD);
  writeRecords(writer, run, scanner, start, end);
  return end;
}
