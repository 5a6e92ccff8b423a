import { CONTENT, END, KIND_BITS, PARENT, RECORD, SOURCE, START, STOP, TAG } from "../tree/native/layout.js";
import type { RecordWriter } from "../tree/native/record-writer.js";
import { chainElement, keepText } from "../tree/native/side-tables.js";
import { ELEMENT, TEXT } from "../tree/tree.js";
import type { Run } from "./plain-run.js";
import type { Scanner } from "./state.js";
import { END_TAG, FROM, TO, TOKEN_SIZE, TYPE, TYPE_BITS, TYPE_MASK } from "./tokens.js";

/** Turns tokens into records, for which there must be room. Every name among them has its entry in the tree. */
export function writeRecords(writer: RecordWriter, run: Run, scanner: Scanner, start: number, end: number): void {
  const { base, tokens } = run;
  const { list: names } = scanner.names;
  const source = ~keepText(writer.tree, scanner.text, writer.next);
  const { tree } = writer;
  const { records } = tree;
  let { next: node, open } = writer;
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
  writer.next = node;
  writer.open = open;
}
