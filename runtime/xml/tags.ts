import { ELEMENT } from "../tree/tree.js";
import { type Attribute, addDefaults, declareNamespaces, readAttribute, writeAttributes } from "./attributes.js";
import { exceeds, expected, refuse } from "./errors.js";
import { readXmlName, resolveName } from "./names.js";
import { expectAfterSpace, match, skip, skipSpace, TOKEN } from "./scanner.js";
import type { ParseSink } from "./sink.js";
import { noteLines, placeOf, type Scanner } from "./state.js";

/** Gives the position after the tag. */
export function readStartTag(scanner: Scanner, sink: ParseSink, start: number): number {
  const name = readXmlName(scanner, ELEMENT, start + 1);
  const attributes: Attribute[] = [];
  scanner.tagCount++;
  while (skipSpace(scanner) && !"/>".includes(scanner.text[scanner.at])) attributes.push(readAttribute(scanner));
  const isEmpty = skip(scanner, "/");
  const end = scanner.at;
  if (!skip(scanner, ">")) expected(scanner, `the end of the tag <${name.raw}>`);

  scanner.at = start;
  if (scanner.depth >= scanner.depthLimit) exceeds(scanner, "depth", scanner.depthLimit, "levels of elements");
  scanner.openNames[scanner.depth] = name;
  scanner.openedAt[scanner.depth++] = placeOf(scanner, start);
  addDefaults(scanner, name, attributes, end);
  const namespaces = declareNamespaces(scanner, attributes);
  resolveName(scanner, name);
  sink.startElement(name, namespaces);
  writeAttributes(scanner, sink, attributes);
  if (isEmpty) closeElement(scanner, sink);
  return end + 1;
}

/** Gives the position after the tag. Elements up to the depth `floor` cannot end here. */
export function readEndTag(scanner: Scanner, sink: ParseSink, start: number, floor: number): number {
  const open = scanner.depth > floor ? scanner.openNames[scanner.depth - 1].raw : undefined;
  scanner.at = start + 2;
  const written = match(scanner, TOKEN) ?? expected(scanner, "a name");
  if (written !== open) {
    const problem = open ? `does not match ${describeOpen(scanner)}` : "has no start tag";
    refuse(scanner, `the end tag </${written}> ${problem}`, start);
  }
  expectAfterSpace(scanner, ">");
  closeElement(scanner, sink);
  return scanner.at;
}

function closeElement(scanner: Scanner, sink: ParseSink): void {
  for (let hidden = scanner.innermost; hidden?.depth === scanner.depth; hidden = hidden.outer) {
    hidden.binding.uri = hidden.uri;
    scanner.innermost = hidden.outer;
  }
  scanner.depth--;
  sink.close();
}

/** At the end of the document or of an entity, no element that started in it may be open. */
export function checkClosed(scanner: Scanner, floor: number): void {
  if (scanner.depth > floor) refuse(scanner, `the text ends inside ${describeOpen(scanner)}`);
}

function describeOpen(scanner: Scanner): string {
  const level = scanner.depth - 1;
  noteLines(scanner);
  return `<${scanner.openNames[level].raw}>, opened on line ${-scanner.openedAt[level]}`;
}
