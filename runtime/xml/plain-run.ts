import { EQUALS, FIRST_LETTER, GREATER_THAN, LESS_THAN, SLASH, SPACE } from "../text/characters.js";
import { CONTENT, END, PARENT, RECORD, SOURCE, START, STOP, TAG } from "../tree/native/layout.js";
import type { RecordWriter } from "../tree/native/record-writer.js";
import { chainElement, keepText } from "../tree/native/side-tables.js";
import { ATTRIBUTE, ELEMENT, TEXT } from "../tree/tree.js";
import { isWrittenAt, readXmlName, type XmlName } from "./names.js";
import { endOfPlainValue, endOfText } from "./scanner.js";
import type { Scanner } from "./state.js";
import type { TagReader } from "./tags.js";

/**
 * Most of a document is text, and tags like `<a b="c">` and `</a>` with names that have occurred before. This one loop
 * turns a run of those into records, far more quickly than calls to a sink do. It has no rule of its own: it
 * stops before anything else, which the general reader then accepts or refuses.
 *
 * It starts after a tag inside the root, and no "&" or "]]>" lies between `start` and `limit`.
 */
export const readPlainRun = (
  writer: RecordWriter,
  scanner: Scanner,
  { elements, attributeNames }: TagReader,
  start: number,
  limit: number,
): number => {
  const { text, openNames, openedAt, depthLimit } = scanner;
  const { tree } = writer;
  const { records } = tree;
  // The end of the root, or of an element that declares a namespace, has more to it.
  const floor = scanner.innermost?.depth ?? 1;
  const lastRoom = records.length - 2 * RECORD;
  const source = ~keepText(tree, text, start);
  let { nextHandle: next, openHandle: open } = writer;
  let depth = scanner.openCount;
  let position = start;

  while (position < limit && next <= lastRoom) {
    if (text.charCodeAt(position) !== LESS_THAN) {
      const stop = endOfText(text, position);
      if (stop >= limit) break;
      writeLeaf(records, next, TEXT, open, source, position, stop);
      next += RECORD;
      position = stop;
    }

    const first = text.charCodeAt(position + 1);
    if (first === SLASH) {
      const name = openNames[depth - 1];
      const end = position + 2 + name.codes.length;
      if (depth <= floor || !isWrittenAt(name, text, position + 2) || text.charCodeAt(end) !== GREATER_THAN) break;
      records[open + END] = next;
      open = records[open + PARENT];
      depth--;
      elements.latest = name.afterEnd;
      position = end + 1;
      continue;
    }

    if (first < FIRST_LETTER || depth >= depthLimit) break;
    const name = readXmlName(scanner, elements, position + 1);
    if (!isPlain(name)) break;
    let content = next + RECORD;
    let at = position + 1 + name.codes.length;
    let code = text.charCodeAt(at);
    while (code === SPACE && content <= lastRoom && text.charCodeAt(at + 1) >= FIRST_LETTER) {
      const attribute = readXmlName(scanner, attributeNames, at + 1);
      const equals = at + 1 + attribute.codes.length;
      if (!isPlain(attribute) || attribute.lastTag === ~next || text.charCodeAt(equals) !== EQUALS) break;
      const closing = endOfPlainValue(text, equals + 1);
      if (closing === 0) break;
      attribute.lastTag = ~next;
      writeLeaf(records, content, attribute.plainTag | ATTRIBUTE, next, source, equals + 2, closing);
      content += RECORD;
      at = closing + 1;
      code = text.charCodeAt(at);
    }
    const isEmpty = code === SLASH;
    if (isEmpty) code = text.charCodeAt(++at);
    if (code !== GREATER_THAN || !name.entry) break;

    records[next + TAG] = name.plainTag | ELEMENT;
    records[next + PARENT] = open;
    records[next + CONTENT] = content;
    chainElement(tree, next, name.entry);
    if (isEmpty) records[next + END] = content;
    else {
      open = next;
      openNames[depth] = name;
      openedAt[depth++] = position;
    }
    next = content;
    position = at + 1;
  }

  writer.nextHandle = next;
  writer.openHandle = open;
  scanner.openCount = depth;
  return position;
};

const isPlain = (name: XmlName): boolean => name.plainTag > 0 && name.qname.namespace === name.binding.uri;

const writeLeaf = (
  records: Int32Array,
  node: number,
  tag: number,
  parent: number,
  source: number,
  start: number,
  stop: number,
): void => {
  records[node + TAG] = tag;
  records[node + PARENT] = parent;
  records[node + SOURCE] = source;
  records[node + START] = start;
  records[node + STOP] = stop;
};
