import { CONTENT, END, KIND_BITS, PARENT, RECORD, SOURCE, START, STOP, TAG } from "../tree/native/layout.js";
import type { RecordWriter } from "../tree/native/record-writer.js";
import { chainElement, keepLocation, keepText } from "../tree/native/side-tables.js";
import { ATTRIBUTE, ELEMENT, TEXT } from "../tree/tree.js";
import type { XmlName } from "./names.js";
import type { Run } from "./plain-run.js";
import { locationOf, type Scanner } from "./state.js";
import { END_TAG, FROM, TO, TOKEN_SIZE, TYPE, TYPE_BITS, TYPE_MASK } from "./tokens.js";

/** Turns a run's tokens into records. Every name in it has its entry in this tree. */
export function writeRun(writer: RecordWriter, run: Run, scanner: Scanner): void {
  const { tree, nextHandle: first } = writer;
  writer.reserve(first + run.nodeCount * RECORD);
  writeRecords(writer, run, scanner, 0, run.end);
  if (!scanner.options.locations) return;
  for (let node = first, token = 0; token < run.end; token += TOKEN_SIZE) {
    if (run.tokens[token + TYPE] === END_TAG) continue;
    keepLocation(tree, node, locationOf(scanner, placeOfToken(run, token, scanner.names.list)));
    node += RECORD;
  }
}

/** Where a token's node starts in the buffer. */
export function placeOfToken({ base, tokens }: Run, token: number, names: readonly XmlName[]): number {
  const type = tokens[token + TYPE];
  const lead = (type & TYPE_MASK) === ATTRIBUTE ? names[type >> TYPE_BITS].raw.length + '="'.length : 0;
  return base + tokens[token + FROM] - lead;
}

/** Writes the tokens from `start` up to `end`, for which there must be room. */
export function writeRecords(writer: RecordWriter, run: Run, scanner: Scanner, start: number, end: number): void {
  const { base, tokens } = run;
  const { list: names } = scanner.names;
  const source = ~keepText(writer.tree, scanner.text, writer.nextHandle);
  const { tree } = writer;
  const { records } = tree;
  let { nextHandle: node, openHandle: open } = writer;
  for (let token = start; token < end; token += TOKEN_SIZE) {
    const type = tokens[token + TYPE];
    if (type === END_TAG) {
      records[open + END] = node;
      open = records[open + PARENT];
      continue;
    }
    const kind = type & TYPE_MASK;
    const entry = kind === TEXT ? undefined : names[type >> TYPE_BITS].entry;
    records[node + TAG] = entry === undefined ? kind : (entry.code << KIND_BITS) | kind;
    records[node + PARENT] = open;
    if (kind === ELEMENT && entry !== undefined) {
      chainElement(tree, node, entry);
      open = node;
    } else {
      records[node + SOURCE] = source;
      records[node + START] = base + tokens[token + FROM];
      records[node + STOP] = base + tokens[token + TO];
    }
    node += RECORD;
    if (kind !== TEXT) records[open + CONTENT] = node;
  }
  writer.nextHandle = node;
  writer.openHandle = open;
}
